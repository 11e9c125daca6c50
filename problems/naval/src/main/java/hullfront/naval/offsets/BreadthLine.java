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

  /** An end span as a power law, blended by a weight with the cubic that it would have been. */
  private record RoundEnd(Point end, double span, double rise, double power, double weight) {
    double at(double where, FairCurve plain) {
      double cubic = plain.at(where);
      return weight > 0
          ? cubic + weight * (end.y() + rise * Math.pow((where - end.t()) / span, power) - cubic)
          : cubic;
    }

    Point lead(FairCurve plain) {
      double where = end.t() + 0.7 * span;
      return new Point(where, at(where, plain), false);
    }
  }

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
    Point start = points.get(0);
    Point second = points.get(1);
    Point lastButOne = points.get(points.size() - 2);
    Point end = points.get(points.size() - 1);
    RoundEnd opening = roundEnd(start, has(first - 1) ? first : first + 1, 1);
    RoundEnd closing = roundEnd(end, last, -1);
    FairCurve plain = fair(points);
    // The spline is led into a round end, or its next span would bulge.
    if (closing.weight() > 0) {
      points.add(points.size() - 1, closing.lead(plain));
    }
    if (opening.weight() > 0) {
      points.add(1, opening.lead(plain));
    }
    FairCurve led = fair(points);
    for (int k = 0; k < places.length; k++) {
      double at = places[k];
      double value;
      if (at < start.t() || at > end.t()) {
        value = at < start.t() ? line(start, second, at) : line(end, lastButOne, at);
      } else if (at < second.t() || at > lastButOne.t()) {
        value = (at < second.t() ? opening : closing).at(at, plain);
      } else {
        value = led.at(at);
      }
      values[k] = Math.max(values[k], value);
    }
  }

  private FairCurve fair(List<Point> points) {
    boolean[] corners = new boolean[points.size()];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = kind == Kind.HARD_CHINE || points.get(i).corner();
    }
    return new FairCurve(
        points.stream().mapToDouble(Point::t).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        corners);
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
  private RoundEnd roundEnd(Point end, int next, int inward) {
    boolean waterline = kind == Kind.WATERLINE;
    int second = next + inward;
    int third = second + inward;
    if (kind == Kind.HARD_CHINE
        || !(hull(next) && hull(second) && hull(third))
        || Math.min(y[next], Math.min(y[second], y[third])) <= end.y()
        || (waterline ? end.y() > 0 || inLine(second) : inward < 0)) {
      return new RoundEnd(end, 0, 0, 0, 0);
    }
    double span = t[next] - end.t();
    double rise = y[next] - end.y();
    double wide = (parabola(next, inward, end.t()) - end.y()) / rise;
    double weight = Math.max(0, Math.min(1, (wide - 0.12) / 0.15));
    double near = exponent(end, next, second);
    double trend = (near - exponent(end, second, third)) / ((t[third] - t[next]) / 2);
    double power = near + trend * (t[second] - end.t()) / 2;
    // The fullest shapes: an ellipse for a waterline, and for a bilge a quarter circle in the span.
    double least = waterline ? 0.5 : 0.3 * Math.min(1, Math.abs(span) / rise);
    return new RoundEnd(end, span, rise, Math.max(least, Math.min(1, power)), weight);
  }

  /** The power of the distance from an end by which the breadth grows between two points. */
  private double exponent(Point end, int a, int b) {
    return Math.log((y[b] - end.y()) / (y[a] - end.y()))
        / Math.log((t[b] - end.t()) / (t[a] - end.t()));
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
