package hullfront.naval.repair;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Finds which of many boxes touch a given one. Items are grouped along a Morton curve. */
final class BoxTree {
  private static final int FAN = 8;
  private static final int BITS = 11;
  private static final int ITEM_BITS = 30;

  private final int[] items;

  /** Six floats a box. Level 0 has the items; each box above holds {@code FAN} of those below. */
  private final float[][] levels;

  BoxTree(int count, IntFunction<Extent> boxOf) {
    float[] boxes = new float[6 * count];
    Extent all = new Extent();
    for (int i = 0; i < count; i++) {
      Extent box = boxOf.apply(i);
      for (int axis = 0; axis < 3; axis++) {
        boxes[6 * i + axis] = Math.nextDown((float) box.min[axis]);
        boxes[6 * i + 3 + axis] = Math.nextUp((float) box.max[axis]);
        all.include(axis, middle(boxes, i, axis));
      }
    }
    long[] keys = new long[count];
    Arrays.setAll(keys, i -> mortonCode(boxes, i, all) << ITEM_BITS | i);
    Arrays.sort(keys);
    items = new int[count];
    Arrays.setAll(items, i -> (int) (keys[i] & ((1L << ITEM_BITS) - 1)));

    int depth = 1;
    for (int n = count; n > FAN; n = (n + FAN - 1) / FAN) {
      depth++;
    }
    levels = new float[depth][];
    levels[0] = new float[6 * count];
    for (int i = 0; i < count; i++) {
      System.arraycopy(boxes, 6 * items[i], levels[0], 6 * i, 6);
    }
    for (int level = 1; level < depth; level++) {
      levels[level] = group(levels[level - 1]);
    }
  }

  private static double middle(float[] boxes, int i, int axis) {
    return ((double) boxes[6 * i + axis] + boxes[6 * i + 3 + axis]) / 2;
  }

  private static long mortonCode(float[] boxes, int i, Extent all) {
    long code = 0;
    for (int axis = 0; axis < 3; axis++) {
      long cell =
          (long) ((middle(boxes, i, axis) - all.min[axis]) / all.size() * ((1 << BITS) - 1));
      for (int bit = 0; bit < BITS; bit++) {
        code |= ((cell >> bit) & 1) << (3 * bit + axis);
      }
    }
    return code;
  }

  private static float[] group(float[] below) {
    int count = below.length / 6;
    float[] above = new float[6 * ((count + FAN - 1) / FAN)];
    for (int i = 0; i < count; i++) {
      int parent = 6 * (i / FAN);
      if (i % FAN == 0) {
        System.arraycopy(below, 6 * i, above, parent, 6);
      }
      for (int k = 0; k < 3; k++) {
        above[parent + k] = Math.min(above[parent + k], below[6 * i + k]);
        above[parent + 3 + k] = Math.max(above[parent + 3 + k], below[6 * i + 3 + k]);
      }
    }
    return above;
  }

  void forEachTouching(Extent box, IntConsumer found) {
    visit(levels.length - 1, 0, box, found);
  }

  private void visit(int level, int first, Extent box, IntConsumer found) {
    float[] b = levels[level];
    for (int i = first; i < first + FAN && 6 * i < b.length; i++) {
      boolean touches = true;
      for (int axis = 0; axis < 3 && touches; axis++) {
        touches = b[6 * i + axis] <= box.max[axis] && b[6 * i + 3 + axis] >= box.min[axis];
      }
      if (touches && level == 0) {
        found.accept(items[i]);
      } else if (touches) {
        visit(level - 1, FAN * i, box, found);
      }
    }
  }
}
