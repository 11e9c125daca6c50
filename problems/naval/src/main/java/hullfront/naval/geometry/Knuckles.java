package hullfront.naval.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a hull's sharp edges. */
final class Knuckles {
  /** Panels that meet at more than 24° form a knuckle. */
  private static final double SHARP = Math.cos(Math.toRadians(24));

  /** A lone knuckle below this share of the length is only a facet of a tight curve. */
  private static final double SHORTEST = 0.1;

  /** Odd, so keys stay distinct; without it the edges of near vertices share a few hashes. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final double[] xyz;

  /** For each vertex, one nearer the root of the knuckles that it is joined to. */
  private final int[] parent;

  private Knuckles(Hull hull) {
    xyz = hull.vertices();
    parent = new int[xyz.length / 3];
    Arrays.setAll(parent, vertex -> vertex);
  }

  static List<Polyline> of(Hull hull) {
    Knuckles knuckles = new Knuckles(hull);
    List<Long> edges = knuckles.sharpEdges(hull.triangles());
    return knuckles.lines(edges, SHORTEST * hull.bounds().length());
  }

  /** Each edge is its lower vertex number in the high half, and its higher in the low. */
  private List<Long> sharpEdges(int[] triangles) {
    // Neighbours are near each other in the hull's order, so few edges wait at a time.
    Map<Long, Point> waiting = new HashMap<>();
    List<Long> sharp = new ArrayList<>();
    for (int t = 0; t < triangles.length; t += 3) {
      Point a = vertex(triangles[t]);
      Point normal = vertex(triangles[t + 1]).minus(a).cross(vertex(triangles[t + 2]).minus(a));
      for (int side = 0; side < 3; side++) {
        int from = triangles[t + side];
        int to = triangles[t + (side + 1) % 3];
        long edge = ((long) Math.min(from, to) << 32) | Math.max(from, to);
        Point other = waiting.remove(edge * SPREAD);
        if (other == null) {
          waiting.put(edge * SPREAD, normal);
        } else if (normal.dot(other) < SHARP * Math.sqrt(normal.dot(normal) * other.dot(other))) {
          sharp.add(edge);
          int joined = root(from);
          parent[joined] = root(to);
        }
      }
    }
    Collections.sort(sharp);
    return sharp;
  }

  private List<Polyline> lines(List<Long> edges, double shortest) {
    double[] lengths = new double[parent.length];
    for (long edge : edges) {
      Point along = vertex((int) edge).minus(vertex((int) (edge >> 32)));
      lengths[root((int) edge)] += Math.sqrt(along.dot(along));
    }
    Chains chains = new Chains();
    for (long edge : edges) {
      if (lengths[root((int) edge)] >= shortest) {
        chains.add(vertex((int) (edge >> 32)), vertex((int) edge));
      }
    }
    return chains.join();
  }

  private int root(int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private Point vertex(int number) {
    return new Point(xyz[3 * number], xyz[3 * number + 1], xyz[3 * number + 2]);
  }
}
