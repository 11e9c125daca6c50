package hullfront.naval.repair;

import java.util.function.IntToLongFunction;

/** Groups equal items by hashing, with no object per item: a mesh can have millions. */
final class FirstOfKind {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** Whether two items are equal. */
  interface Equality {
    boolean test(int a, int b);
  }

  private FirstOfKind() {}

  /** Returns, for each item, the first one that equals it. */
  static int[] among(int count, IntToLongFunction hash, Equality equal) {
    int bits = 33 - Integer.numberOfLeadingZeros(Math.max(count, 2) - 1);
    int[] slots = new int[1 << bits];
    int[] first = new int[count];
    for (int i = 0; i < count; i++) {
      int slot = (int) (mix(hash.applyAsLong(i)) >>> (64 - bits));
      while (slots[slot] != 0 && !equal.test(slots[slot] - 1, i)) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = i + 1;
      }
      first[i] = slots[slot] - 1;
    }
    return first;
  }

  static long mix(long value) {
    long once = (value ^ (value >>> 32)) * GOLDEN;
    return (once ^ (once >>> 29)) * GOLDEN;
  }
}
