package hullfront.naval.waves;

/** The water's elevation along a line parallel to the track, as a fixed wave probe records it. */
public final class WaveCut {
  private final double distance;
  private final double first;
  private final double step;
  private final double[] elevations;

  WaveCut(double distance, double first, double step, double[] elevations) {
    this.distance = distance;
    this.first = first;
    this.step = step;
    this.elevations = elevations;
  }

  /** Returns the distance from the track, m. */
  public double distance() {
    return distance;
  }

  /** Returns the hull's x at each point, m, from astern to just ahead of the bow. */
  public double[] x() {
    double[] x = new double[elevations.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = first + i * step;
    }
    return x;
  }

  /** Returns the elevation above still water at each point, m. */
  public double[] elevations() {
    return elevations.clone();
  }

  /**
   * Returns the greatest wave height, m, from the highest crest to the deepest trough. These are
   * nearly always neighbours, and unlike a zero-crossing height this never jumps as a hull changes.
   */
  public double height() {
    return crest() - trough();
  }

  /** Returns the elevation of the highest crest, m. */
  public double crest() {
    return peak(1);
  }

  /** Returns the elevation of the deepest trough, m: negative. */
  public double trough() {
    return -peak(-1);
  }

  private double peak(int sign) {
    double sampled = 0;
    for (double elevation : elevations) {
      double value = sign * elevation;
      if (value > sampled) {
        sampled = value;
      }
    }
    double best = sampled;
    for (int i = 2; i < elevations.length - 2; i++) {
      double here = sign * elevations[i];
      if (here > 0.7 * sampled
          && here >= sign * elevations[i - 1]
          && here >= sign * elevations[i + 1]) {
        best = Math.max(best, sign * turningValue(i));
      }
    }
    return best;
  }

  /** The turning value, between the samples, of the quartic through the five around i. */
  private double turningValue(int i) {
    double[] e = elevations;
    double c1 = (8 * (e[i + 1] - e[i - 1]) - (e[i + 2] - e[i - 2])) / 12;
    double c2 = (16 * (e[i + 1] + e[i - 1]) - (e[i + 2] + e[i - 2]) - 30 * e[i]) / 24;
    double c3 = (e[i + 1] - e[i - 1]) / 2 - c1;
    double c4 = (e[i + 1] + e[i - 1]) / 2 - e[i] - c2;
    double u = 0;
    for (int pass = 0; pass < 3; pass++) {
      u -= (c1 + u * (2 * c2 + u * (3 * c3 + u * 4 * c4))) / (2 * c2 + u * (6 * c3 + u * 12 * c4));
    }
    return Math.abs(u) <= 1 ? e[i] + u * (c1 + u * (c2 + u * (c3 + u * c4))) : e[i];
  }
}
