package hullfront.engine.front;

import java.util.List;

/** Maps each objective onto 0 at its best value and 1 at its worst, over some set of points. */
public final class Scale {
  private final double[] best;
  private final double[] span;

  private Scale(double[] best, double[] span) {
    this.best = best;
    this.span = span;
  }

  /**
   * Returns the scale of one or more points. An objective that does not vary is measured against
   * its own size, or against 1 if it is zero.
   */
  public static Scale of(List<double[]> points) {
    double[] best = points.get(0).clone();
    double[] span = points.get(0).clone();
    for (double[] point : points) {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.min(best[i], point[i]);
        span[i] = Math.max(span[i], point[i]);
      }
    }
    for (int i = 0; i < best.length; i++) {
      span[i] -= best[i];
      if (span[i] <= 1e-12 * Math.abs(best[i])) {
        span[i] = best[i] == 0 ? 1 : Math.abs(best[i]);
      }
    }
    return new Scale(best, span);
  }

  /** Returns the value of an objective that lies at a scaled position. */
  public double valueAt(int objective, double position) {
    return best[objective] + position * span[objective];
  }

  public double[] apply(double[] point) {
    double[] scaled = new double[best.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = (point[i] - best[i]) / span[i];
    }
    return scaled;
  }

  public List<double[]> apply(List<double[]> points) {
    return points.stream().map(this::apply).toList();
  }
}
