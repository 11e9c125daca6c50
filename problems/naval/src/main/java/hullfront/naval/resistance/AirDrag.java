package hullfront.naval.resistance;

import hullfront.naval.geometry.Hull;
import hullfront.naval.hydrostatics.Waterline;

/** The drag of still air on what stands above the water. No method includes it. */
public final class AirDrag {
  /** A boat with a boxy superstructure, on its frontal area. */
  public static final double USUAL_COEFFICIENT = 0.8;

  /** kg/m³, at 15 °C and sea level. */
  private static final double AIR_DENSITY = 1.225;

  private static final int BANDS = 32;

  private AirDrag() {}

  /** Returns the drag, N, on a frontal area, m², at a speed through the air, m/s. */
  public static double of(double frontalArea, double coefficient, double speed) {
    Require.notNegative("frontal area", frontalArea);
    return 0.5 * AIR_DENSITY * speed * speed * coefficient * frontalArea;
  }

  /**
   * Returns the outline of a hull above the water, seen from ahead, m². A tunnel counts as solid.
   */
  public static double frontalArea(Hull hull, Waterline waterline) {
    double[] v = hull.vertices();
    double level = waterline.draughtAt(0);
    double slope = -Math.tan(waterline.trim());
    double top = 0;
    for (int at = 0; at < v.length; at += 3) {
      v[at + 2] -= level + slope * v[at];
      top = v[at + 2] > top ? v[at + 2] : top;
    }
    if (top == 0) {
      return 0;
    }
    // Half-breadths to port and to starboard, at the middle of each band of height.
    double[][] reach = new double[2][BANDS];
    double centre = hull.bounds().centre().y();
    for (int at = 0; at < v.length; at += 3) {
      v[at + 1] -= centre;
      v[at + 2] = v[at + 2] / top * BANDS - 0.5;
    }
    int[] corners = hull.triangles();
    for (int i = 0; i < corners.length; i++) {
      widen(reach, v, 3 * corners[i], 3 * corners[i % 3 == 2 ? i - 2 : i + 1]);
    }
    double sum = 0;
    for (int band = 0; band < BANDS; band++) {
      sum += reach[0][band] + reach[1][band];
    }
    return sum * top / BANDS;
  }

  /** A closed surface has each edge both ways, so the rising ones are enough. */
  private static void widen(double[][] reach, double[] v, int a, int b) {
    double low = v[a + 2];
    double high = v[b + 2];
    if (high <= low || high <= 0) {
      return;
    }
    double flare = (v[b + 1] - v[a + 1]) / (high - low);
    for (int band = low < 0 ? 0 : (int) low + 1; band <= high; band++) {
      double y = v[a + 1] + flare * (band - low);
      double[] side = reach[y > 0 ? 0 : 1];
      side[band] = Math.max(side[band], Math.abs(y));
    }
  }
}
