package hullfront.naval.offsets;

import java.util.List;

/**
 * One transverse section as points along its girth.
 *
 * @param x m
 * @param points from the keel to the deck
 */
public record Station(double x, List<Offset> points) {
  /**
   * A point of a section.
   *
   * @param y half-breadth, m
   * @param z height, m
   * @param knuckle whether the section is known to have a corner here
   */
  public record Offset(double y, double z, boolean knuckle) {
    public Offset(double y, double z) {
      this(y, z, false);
    }

    Offset towards(Offset other, double share) {
      return new Offset(y + share * (other.y - y), z + share * (other.z - z));
    }

    double distance(Offset other) {
      return Math.hypot(y - other.y, z - other.z);
    }
  }

  public Station {
    points = List.copyOf(points);
  }

  Offset first() {
    return points.get(0);
  }

  Offset last() {
    return points.get(points.size() - 1);
  }

  double bottom() {
    return points.stream().mapToDouble(Offset::z).min().orElseThrow();
  }

  double top() {
    return points.stream().mapToDouble(Offset::z).max().orElseThrow();
  }

  /** Returns the girth with the lines that join its ends to the centre plane, m. */
  public double outline() {
    return first().y() + girth() + last().y();
  }

  double girth() {
    double girth = 0;
    for (int i = 1; i < points.size(); i++) {
      girth += points.get(i).distance(points.get(i - 1));
    }
    return girth;
  }

  /** The area between the points and the centre plane, m²; negative if they run clockwise. */
  double area() {
    return areaBelow(Double.MAX_VALUE);
  }

  double areaBelow(double level) {
    double area = 0;
    for (int i = 1; i < points.size(); i++) {
      Offset a = points.get(i - 1);
      Offset b = points.get(i);
      if (a.z() != b.z()) {
        double from = Math.min(a.z(), level);
        double to = Math.min(b.z(), level);
        area += a.towards(b, ((from + to) / 2 - a.z()) / (b.z() - a.z())).y() * (to - from);
      }
    }
    return area;
  }

  /** Returns the outermost half-breadth at a height, m; zero where there is no hull. */
  public double halfBreadth(double z) {
    double widest = 0;
    for (int i = 1; i < points.size(); i++) {
      Offset a = points.get(i - 1);
      Offset b = points.get(i);
      if (a.z() == z && b.z() == z) {
        widest = Math.max(widest, Math.max(a.y(), b.y()));
      } else if ((a.z() - z) * (b.z() - z) <= 0) {
        widest = Math.max(widest, a.towards(b, (z - a.z()) / (b.z() - a.z())).y());
      }
    }
    return widest;
  }
}
