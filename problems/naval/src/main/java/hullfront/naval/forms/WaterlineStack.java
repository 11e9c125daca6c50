package hullfront.naval.forms;

import hullfront.naval.geometry.Hull;
import java.util.Arrays;

/**
 * Closes a stack of half waterlines, each with the same number of points from aft to forward, into
 * a hull with a flat bottom, a flat deck and, where the first points have breadth, a transom.
 */
final class WaterlineStack {
  private final int levels;
  private final int columns;
  private final int[] port;
  private final int[] starboard;
  private final double[] xyz;
  private int[] triangles = {};
  private int vertexCount;
  private int indexCount;

  WaterlineStack(int levels, int columns) {
    this.levels = levels;
    this.columns = columns;
    port = new int[levels * columns];
    starboard = new int[levels * columns];
    xyz = new double[6 * levels * columns];
  }

  /** Places a point and its mirror image, which on the centreplane are one. */
  void set(int level, int column, double x, double halfBreadth, double z) {
    int at = level * columns + column;
    port[at] = vertex(x, halfBreadth, z);
    starboard[at] = halfBreadth > 0 ? vertex(x, -halfBreadth, z) : port[at];
  }

  double[] vertices() {
    return Arrays.copyOf(xyz, 3 * vertexCount);
  }

  Hull close() {
    triangles = new int[12 * levels * columns];
    int deck = (levels - 1) * columns;
    for (int low = 0; low < deck; low += columns) {
      across(low, low + columns);
      for (int c = 0; c + 1 < columns; c++) {
        panel(low + c, c < columns / 2);
      }
    }
    for (int c = 0; c + 1 < columns; c++) {
      across(c + 1, c);
      across(deck + c, deck + c + 1);
    }
    return Hull.of(vertices(), Arrays.copyOf(triangles, indexCount));
  }

  /** A panel's diagonal rises towards midship, as {@link MerchantLines} measures it. */
  private void panel(int low, boolean aft) {
    int high = low + columns;
    if (aft) {
      bothSides(low, high + 1, low + 1);
      bothSides(low, high, high + 1);
    } else {
      bothSides(low, high, low + 1);
      bothSides(low + 1, high, high + 1);
    }
  }

  private void bothSides(int a, int b, int c) {
    triangle(port[a], port[b], port[c]);
    triangle(starboard[a], starboard[c], starboard[b]);
  }

  /** Joins an edge of the port side to its mirror image. */
  private void across(int from, int to) {
    triangle(port[from], starboard[from], starboard[to]);
    triangle(port[from], starboard[to], port[to]);
  }

  private void triangle(int a, int b, int c) {
    if (a != b && b != c && c != a) {
      triangles[indexCount++] = a;
      triangles[indexCount++] = b;
      triangles[indexCount++] = c;
    }
  }

  private int vertex(double x, double y, double z) {
    xyz[3 * vertexCount] = x;
    xyz[3 * vertexCount + 1] = y;
    xyz[3 * vertexCount + 2] = z;
    return vertexCount++;
  }
}
