package hullfront.naval.offsets;

import hullfront.naval.offsets.Station.Offset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A section as a dense line with its corners. A place along it runs from 0 to 1 and is measured
 * almost wholly in height, so that equal places on neighbouring sections lie near a waterline.
 */
final class Girth {
  private static final int SPANS = 40;
  private static final double BREADTH_WEIGHT = 0.002;

  /** A turn this sharp is a corner wherever it is. */
  private static final double SHARP = Math.toRadians(65);

  /** A turn from this size is a corner if it is {@code STANDS_OUT} times its neighbours'. */
  private static final double SLIGHT = Math.toRadians(8);

  private static final double STANDS_OUT = 4;

  /** A corner: its place, and its turn in radians, positive where the section is convex. */
  record Corner(double place, double turn) {}

  final double x;
  final double[] places;
  final double[] y;
  final double[] z;
  final List<Corner> corners = new ArrayList<>();

  /**
   * Takes a section, joining its points by a spline if {@code faired} and else by straight lines.
   */
  Girth(Station station, boolean faired) {
    x = station.x();
    List<Offset> points = distinct(station);
    int n = points.size();
    if (n == 1) {
      places = new double[] {0, 1};
      y = new double[] {points.get(0).y(), points.get(0).y()};
      z = new double[] {points.get(0).z(), points.get(0).z()};
      return;
    }
    double[] along = new double[n];
    for (int i = 1; i < n; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    double[] turns = IntStream.range(0, n).mapToDouble(i -> turn(points, i)).toArray();
    boolean[] corner = findCorners(points, turns);
    boolean[] kinks = new boolean[n];
    IntStream.range(0, n).forEach(i -> kinks[i] = corner[i] || !faired);
    FairCurve breadth =
        new FairCurve(along, points.stream().mapToDouble(Offset::y).toArray(), kinks);
    FairCurve height =
        new FairCurve(along, points.stream().mapToDouble(Offset::z).toArray(), kinks);

    List<Double> dense = new ArrayList<>(List.of(0.0));
    int[] index = new int[n];
    for (int i = 1; i < n; i++) {
      double width = along[i] - along[i - 1];
      double bend =
          (kinks[i - 1] ? 0 : Math.abs(turns[i - 1])) + (kinks[i] ? 0 : Math.abs(turns[i]));
      int parts = Math.max(OffsetGrid.parts(width, along[n - 1] / SPANS), (int) (bend / 0.25));
      for (int k = 1; k < parts; k++) {
        dense.add(along[i - 1] + width * k / parts);
      }
      index[i] = dense.size();
      dense.add(along[i]);
    }
    y = dense.stream().mapToDouble(breadth::at).toArray();
    z = dense.stream().mapToDouble(height::at).toArray();
    places = measure(y, z);
    IntStream.range(1, n - 1)
        .filter(i -> corner[i])
        .forEach(i -> corners.add(new Corner(places[index[i]], turns[i])));
  }

  private static double[] measure(double[] y, double[] z) {
    double[] places = new double[y.length];
    for (int i = 1; i < y.length; i++) {
      places[i] = places[i - 1] + Math.hypot(BREADTH_WEIGHT * (y[i] - y[i - 1]), z[i] - z[i - 1]);
    }
    double total = places[y.length - 1];
    for (int i = 1; i < y.length; i++) {
      places[i] /= total;
    }
    return places;
  }

  /** A point given twice is the usual mark of a knuckle. */
  private static List<Offset> distinct(Station station) {
    double rounding = 1e-7 * station.girth();
    List<Offset> points = new ArrayList<>();
    for (Offset point : station.points()) {
      int last = points.size() - 1;
      if (last >= 0 && point.distance(points.get(last)) <= rounding) {
        points.set(last, new Offset(point.y(), point.z(), true));
      } else {
        points.add(point);
      }
    }
    return points;
  }

  static double turn(List<Offset> points, int i) {
    if (i == 0 || i == points.size() - 1) {
      return 0;
    }
    double ay = points.get(i).y() - points.get(i - 1).y();
    double az = points.get(i).z() - points.get(i - 1).z();
    double by = points.get(i + 1).y() - points.get(i).y();
    double bz = points.get(i + 1).z() - points.get(i).z();
    return Math.atan2(ay * bz - az * by, ay * by + az * bz);
  }

  /** Sharpest first, so that a chine does not hide the lesser corner at the inside of its flat. */
  private static boolean[] findCorners(List<Offset> points, double[] turns) {
    int n = points.size();
    boolean[] corner = new boolean[n];
    IntStream.range(0, n).forEach(i -> corner[i] = points.get(i).knuckle());
    List<Integer> order =
        IntStream.range(1, n - 1)
            .boxed()
            .sorted(Comparator.comparing(i -> -Math.abs(turns[i])))
            .toList();
    for (int i : order) {
      double turn = Math.abs(turns[i]);
      double before = corner[i - 1] ? 0 : Math.abs(turns[i - 1]);
      double after = corner[i + 1] ? 0 : Math.abs(turns[i + 1]);
      boolean leavesCentre =
          points.get(i).y() == 0 && (points.get(i - 1).y() == 0) != (points.get(i + 1).y() == 0);
      boolean standsOut = n <= 4 || turn > STANDS_OUT * Math.max(before, after);
      corner[i] |= leavesCentre || turn > SHARP || (turn > SLIGHT && standsOut);
    }
    return corner;
  }

  double y(double place) {
    return FairCurve.linear(places, y, place);
  }

  double z(double place) {
    return FairCurve.linear(places, z, place);
  }
}
