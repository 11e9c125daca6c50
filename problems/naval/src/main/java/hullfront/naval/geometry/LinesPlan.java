package hullfront.naval.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * The curves of a lines plan, in three dimensions and for both sides of the hull. Use {@link
 * Polyline#side} for the customary halves.
 *
 * @param sections from aft to forward, at a constant x
 * @param waterlines from the keel up, at a constant z
 * @param buttocks from the centreline, whose cut is the profile, out to port
 * @param knuckles the sharp edges: deck edge, chines, keel and transom
 */
public record LinesPlan(
    List<Cut> sections, List<Cut> waterlines, List<Cut> buttocks, List<Polyline> knuckles) {

  /** Panels that meet at more than 24° form a knuckle. */
  private static final double SHARP = Math.cos(Math.toRadians(24));

  /** The outermost cuts are this share of the extent inside the hull, so as to meet a flat end. */
  private static final double INSET = 1e-5;

  /** The curves at one x, y or z. */
  public record Cut(double position, List<Polyline> lines) {}

  /** Draws 21 stations, 8 waterlines, the profile and 4 buttocks. */
  public static LinesPlan of(Hull hull) {
    return of(hull, 21, 8, 5);
  }

  /** Draws evenly spaced cuts; the count of buttocks includes the profile. */
  public static LinesPlan of(Hull hull, int stations, int waterlines, int buttocks) {
    Bounds box = hull.bounds();
    double inset = INSET * box.length();
    double spacing = (box.length() - 2 * inset) / Math.max(1, stations - 1);
    double rise = box.height() / (waterlines + 1);
    return new LinesPlan(
        cuts(hull, Plane::atX, box.min().x() + inset, spacing, stations),
        cuts(hull, Plane::atZ, box.min().z() + rise, rise, waterlines),
        cuts(hull, Plane::atY, 0, box.max().y() / buttocks, buttocks),
        knuckles(hull));
  }

  private static List<Cut> cuts(
      Hull hull, DoubleFunction<Plane> plane, double first, double step, int count) {
    List<Cut> cuts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double position = first + i * step;
      cuts.add(new Cut(position, hull.cut(plane.apply(position))));
    }
    return List.copyOf(cuts);
  }

  private static List<Polyline> knuckles(Hull hull) {
    double[] xyz = hull.vertices();
    int[] triangles = hull.triangles();
    // Neighbours are near each other in the hull's order, so few edges wait at a time.
    Map<Long, Point> waiting = new HashMap<>();
    List<Long> sharp = new ArrayList<>();
    for (int t = 0; t < triangles.length; t += 3) {
      Point a = vertex(xyz, triangles[t]);
      Point normal =
          vertex(xyz, triangles[t + 1]).minus(a).cross(vertex(xyz, triangles[t + 2]).minus(a));
      for (int side = 0; side < 3; side++) {
        int from = triangles[t + side];
        int to = triangles[t + (side + 1) % 3];
        long edge = (long) Math.min(from, to) * xyz.length + Math.max(from, to);
        Point other = waiting.remove(edge);
        if (other == null) {
          waiting.put(edge, normal);
        } else if (normal.dot(other) < SHARP * Math.sqrt(normal.dot(normal) * other.dot(other))) {
          sharp.add(edge);
        }
      }
    }
    Collections.sort(sharp);
    Chains chains = new Chains();
    for (long edge : sharp) {
      chains.add(vertex(xyz, (int) (edge / xyz.length)), vertex(xyz, (int) (edge % xyz.length)));
    }
    return chains.join();
  }

  private static Point vertex(double[] xyz, int number) {
    return new Point(xyz[3 * number], xyz[3 * number + 1], xyz[3 * number + 2]);
  }
}
