package hullfront.naval.geometry;

/** A position or a direction, in metres: x forward, y to port, z up. */
public record Point(double x, double y, double z) {
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y, z - other.z);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns this point moved by a multiple of a direction. */
  Point plus(double times, Point direction) {
    return new Point(x + times * direction.x, y + times * direction.y, z + times * direction.z);
  }
}
