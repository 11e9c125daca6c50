package hullfront.naval.resistance;

import hullfront.naval.NavalException;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Point;
import hullfront.naval.geometry.Polyline;
import java.util.List;

/** A hull's cross-section, and the measures that the empirical methods take from one. */
final class Section {
  private final List<Polyline> loops;
  private double port = Double.NEGATIVE_INFINITY;
  private double starboard = Double.POSITIVE_INFINITY;
  private double keel = Double.POSITIVE_INFINITY;
  private double top = Double.NEGATIVE_INFINITY;

  private Section(List<Polyline> loops) {
    this.loops = loops;
    for (Polyline loop : loops) {
      for (Point point : loop.points()) {
        port = Math.max(port, point.y());
        starboard = Math.min(starboard, point.y());
        keel = Math.min(keel, point.z());
        top = Math.max(top, point.z());
      }
    }
  }

  static Section at(Hull hull, double x) {
    return new Section(hull.cut(Plane.atX(x)));
  }

  /** The lowest z, m; infinite where there is no hull. */
  double keel() {
    return keel;
  }

  /**
   * The half-breadth, m, of the point that lies nearest the lower corner of the section's bounding
   * box: the chine's outer edge, or the turn of a round bilge.
   */
  double chineHalfBeam() {
    if (!(port > starboard && top > keel)) {
      throw new NavalException(
          "no planing bottom", "The hull has no section at its centre of gravity");
    }
    double half = 0.5 * (port - starboard);
    double best = Double.NEGATIVE_INFINITY;
    double chine = half;
    for (Polyline loop : loops) {
      for (Point point : loop.points()) {
        double out = point.y() - (port - half);
        // The factor takes the deck's edge of a plain V, all of whose points lie alike.
        double corner = 1.001 * out / half - (point.z() - keel) / (top - keel);
        if (corner > best) {
          best = corner;
          chine = out;
        }
      }
    }
    return chine;
  }

  /** The slope, radians, of the bottom's middle half, which leaves out a keel and a chine flat. */
  double deadrise(double chineHalfBeam) {
    double centre = 0.5 * (port + starboard);
    double rise = bottom(centre + 0.75 * chineHalfBeam) - bottom(centre + 0.25 * chineHalfBeam);
    return rise > 0 ? Math.atan2(rise, 0.5 * chineHalfBeam) : 0;
  }

  /** The z of the centre of the area below a level, m; NaN if there is none. */
  double centreBelow(double level) {
    double area = 0;
    double moment = 0;
    for (Polyline loop : loops) {
      for (Polyline piece : loop.below(Plane.atZ(level))) {
        List<Point> points = piece.points();
        for (int i = 1; i < points.size(); i++) {
          Point a = points.get(i - 1);
          Point b = points.get(i);
          double rise = b.z() - a.z();
          area += rise * (a.y() + b.y()) / 2;
          moment += rise * (a.y() * (2 * a.z() + b.z()) + b.y() * (a.z() + 2 * b.z())) / 6;
        }
      }
    }
    return moment / area;
  }

  private double bottom(double y) {
    double lowest = top;
    for (Polyline loop : loops) {
      List<Point> points = loop.points();
      for (int i = 1; i < points.size(); i++) {
        Point a = points.get(i - 1);
        Point b = points.get(i);
        if ((a.y() < y) != (b.y() < y)) {
          lowest = Math.min(lowest, a.z() + (y - a.y()) / (b.y() - a.y()) * (b.z() - a.z()));
        }
      }
    }
    return lowest;
  }
}
