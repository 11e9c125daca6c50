package hullfront.naval.geometry;

import java.util.ArrayList;
import java.util.List;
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
        Knuckles.of(hull));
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
}
