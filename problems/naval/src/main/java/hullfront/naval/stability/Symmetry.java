package hullfront.naval.stability;

import hullfront.naval.geometry.Bounds;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Portion;
import hullfront.naval.hydrostatics.Waterline;

/** Whether a hull's two sides are alike, and the hull with its sides exchanged. */
public final class Symmetry {
  /** Sides may differ by this share of the volume: a mesh's triangles need not mirror. */
  private static final double ALIKE = 5e-4;

  private Symmetry() {}

  /** Returns whether the hull displaces the same when inclined to either side. */
  public static boolean holds(Hull hull) {
    Bounds box = hull.bounds();
    for (double heel : new double[] {0.3, 0.8, 1.5}) {
      for (double trim : new double[] {-1, 1}) {
        double slope = trim * Math.atan(0.5 * box.height() / box.length());
        Portion one = hull.below(Waterline.of(hull, box.centre().z(), slope, heel).plane());
        Portion other = hull.below(Waterline.of(hull, box.centre().z(), slope, -heel).plane());
        if (Math.abs(one.volume() - other.volume()) > ALIKE * hull.volume()) {
          return false;
        }
      }
    }
    return true;
  }

  static Hull mirrored(Hull hull) {
    double[] xyz = hull.vertices();
    for (int y = 1; y < xyz.length; y += 3) {
      xyz[y] = -xyz[y];
    }
    int[] corners = hull.triangles();
    for (int t = 0; t < corners.length; t += 3) {
      int first = corners[t];
      corners[t] = corners[t + 1];
      corners[t + 1] = first;
    }
    return Hull.of(xyz, corners).withMidLength(hull.midLength());
  }
}
