package hullfront.naval.offsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Half-breadth along one station or one waterline of a table, faired. Zero stands for no hull: the
 * hull's edge lies somewhere between such a point and its neighbour, and is found by carrying the
 * neighbours on.
 */
final class BreadthLine {
  /** Points are in line within this share of the greatest breadth: tables are rounded. */
  private static final double IN_LINE = 1.5e-3;

  /** An edge found nearer than this share of the span to a zero is taken to be at the zero. */
  private static final double AT_ZERO = 0.15;

  /** Which way a line runs, and what its ends may look like. */
  enum Kind {
    WATERLINE,
    ROUND_BILGE,
    HARD_CHINE
  }

  private record Point(double t, double y, boolean corner) {}

  private final double[] t;
  private final double[] y;
  private final Kind kind;
  private final double tolerance;

  BreadthLine(double[] t, double[] y, Kind kind) {
    this.t = t;
    this.y = y;
    this.kind = kind;
    tolerance = IN_LINE * Arrays.stream(y).max().orElse(0);
  }

  /** Hard-chine if nearly all the stations are straight but for two points at most. */
  static Kind kindOf(List<BreadthLine> stations) {
    long judged = stations.stream().filter(s -> s.innerPoints().count() >= 2).count();
    long bent = stations.stream().filter(s -> !s.polygonal()).count();
    boolean straightRuns = stations.stream().anyMatch(s -> s.innerPoints().anyMatch(s::inLine));
    return straightRuns && bent <= 0.2 * judged ? Kind.HARD_CHINE : Kind.ROUND_BILGE;
  }

  private boolean polygonal() {
    long bends = innerPoints().filter(i -> !inLine(i)).count();
    return bends <= Math.min(2, Math.max(1, innerPoints().count() - 1));
  }

  private IntStream innerPoints() {
    return IntStream.range(1, t.length - 1).filter(i -> y[i] > 0);
  }

  private boolean inLine(int i) {
    return has(i - 1) && has(i + 1) && Math.abs(y[i] - line(i - 1, i + 1, t[i])) <= tolerance;
  }

  private boolean has(int i) {
    return i >= 0 && i < t.length;
  }

  private boolean hull(int i) {
    return has(i) && y[i] > 0;
  }

  /** Returns the half-breadths at rising places: negative outside the hull, more so further out. */
  double[] sample(double[] places) {
    double[] values = new double[places.length];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    for (int first = 0; first < t.length; first++) {
      if (hull(first) && !hull(first - 1)) {
        int last = first;
        while (hull(last + 1)) {
          last++;
        }
        sampleRun(first, last, places, values);
      }
    }
    return Arrays.stream(values).map(value -> Double.isFinite(value) ? value : 0).toArray();
  }

  private void sampleRun(int first, int last, double[] places, double[] values) {
    List<Point> points = new ArrayList<>();
    if (has(first - 1)) {
      points.add(new Point(edge(first, 1), 0, false));
    }
    for (int i = first; i <= last; i++) {
      points.add(new Point(t[i], y[i], false));
      if (kind != Kind.WATERLINE && i < last) {
        addChineAfter(i, points);
      }
    }
    if (has(last + 1)) {
      points.add(new Point(edge(last, -1), 0, false));
    }
    int n = points.size();
    boolean[] corners = new boolean[n];
    IntStream.range(0, n)
        .forEach(i -> corners[i] = kind == Kind.HARD_CHINE || points.get(i).corner());
    FairCurve curve =
        new FairCurve(
            points.stream().mapToDouble(Point::t).toArray(),
            points.stream().mapToDouble(Point::y).toArray(),
            corners);
    Point start = points.get(0);
    Point end = points.get(n - 1);
    for (int k = 0; k < places.length; k++) {
      double at = places[k];
      double value;
      if (at < start.t() || at > end.t()) {
        value = at < start.t() ? line(start, points.get(1), at) : line(end, points.get(n - 2), at);
      } else if (at < points.get(1).t()) {
        value = rounded(start, has(first - 1) ? first : first + 1, 1, at, curve.at(at));
      } else if (at > points.get(n - 2).t() && kind == Kind.WATERLINE) {
        value = rounded(end, last, -1, at, curve.at(at));
      } else {
        value = curve.at(at);
      }
      values[k] = Math.max(values[k], value);
    }
  }

  /** Where the hull ends, between its outermost point and the zero beyond it. */
  private double edge(int outer, int inward) {
    double zero = t[outer - inward];
    if (!hull(outer + inward)) {
      return zero;
    }
    double beyond = line(outer, outer + inward, zero);
    if (hull(outer + 2 * inward)) {
      // A hollow line runs on further than its last span points.
      beyond = Math.max(beyond, parabola(outer, inward, zero));
    }
    double shortBy = beyond < 0 ? beyond / (beyond - y[outer]) : 0;
    return shortBy < AT_ZERO ? zero : zero + Math.min(shortBy, 0.999) * (t[outer] - zero);
  }

  /** Two straight runs that point at each other within a span meet there in a chine. */
  private void addChineAfter(int i, List<Point> points) {
    boolean shortRunsCount = kind == Kind.HARD_CHINE;
    boolean below =
        has(i - 1) && (inLine(i - 1) || (shortRunsCount && !(hull(i - 1) && has(i - 2))));
    boolean above = hull(i + 2) && (inLine(i + 2) || (shortRunsCount && !hull(i + 3)));
    if (!below || !above || inLine(i) || inLine(i + 1)) {
      return;
    }
    double atStart = y[i] - line(i + 1, i + 2, t[i]);
    double atEnd = line(i - 1, i, t[i + 1]) - y[i + 1];
    if (atStart * atEnd < 0) {
      double at = t[i] + atStart / (atStart - atEnd) * (t[i + 1] - t[i]);
      double breadth = line(i - 1, i, at);
      if (at > t[i] && at < t[i + 1] && breadth > 0) {
        // Capped at the run's greatest offset: a guessed chine must not widen the hull.
        points.add(new Point(at, Math.min(breadth, tolerance / IN_LINE), true));
      }
    }
  }

  /**
   * A bilge or a blunt bow leaves its end square, which no cubic in the half-breadth can. Where the
   * inner points aim well wide of the end, the last span follows a power law that joins them at a
   * tangent.
   */
  private double rounded(Point end, int next, int inward, double at, double cubic) {
    boolean waterline = kind == Kind.WATERLINE;
    if (kind == Kind.HARD_CHINE
        || !(hull(next) && hull(next + inward) && hull(next + 2 * inward))
        || y[next] <= end.y()
        || (waterline && (end.y() > 0 || inLine(next + inward)))) {
      return cubic;
    }
    double span = t[next] - end.t();
    double rise = y[next] - end.y();
    double wide = (parabola(next, inward, end.t()) - end.y()) / rise;
    double weight = Math.max(0, Math.min(1, (wide - 0.15) / 0.2));
    double step = 1e-6 * span;
    double tangent = (parabola(next, inward, t[next] + step) - y[next]) / step * span / rise;
    // The fullest shapes: an ellipse for a waterline, and for a bilge a quarter circle in the span.
    double least = waterline ? 0.5 : 0.3 * Math.min(1, Math.abs(span) / rise);
    double power = Math.max(least, Math.min(1, tangent));
    return cubic + weight * (end.y() + rise * Math.pow((at - end.t()) / span, power) - cubic);
  }

  private double line(int a, int b, double at) {
    return y[a] + (y[b] - y[a]) * (at - t[a]) / (t[b] - t[a]);
  }

  private static double line(Point a, Point b, double at) {
    return a.y() + (b.y() - a.y()) * (at - a.t()) / (b.t() - a.t());
  }

  /** The parabola through a point and the next two inward. */
  private double parabola(int a, int inward, double at) {
    int b = a + inward;
    int c = b + inward;
    return line(a, b, at) + (line(b, c, at) - line(a, b, at)) * (at - t[a]) / (t[c] - t[a]);
  }
}
