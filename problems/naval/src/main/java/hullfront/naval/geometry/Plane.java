package hullfront.naval.geometry;

/**
 * The points p for which {@code normal · p = offset}. "Below" is against the normal.
 *
 * @param u a unit vector in the plane
 * @param v a second, at right angles to it
 * @param normal u × v
 * @param offset the plane's distance from the origin along the normal, m
 */
public record Plane(Point u, Point v, Point normal, double offset) {
  private static final Point X = new Point(1, 0, 0);
  private static final Point Y = new Point(0, 1, 0);
  private static final Point Z = new Point(0, 0, 1);

  /** Returns the plane of a station. */
  public static Plane atX(double x) {
    return new Plane(Y, Z, X, x);
  }

  /** Returns the plane of a buttock. */
  public static Plane atY(double y) {
    return new Plane(Z, X, Y, y);
  }

  /** Returns the plane of a level waterline. */
  public static Plane atZ(double z) {
    return new Plane(X, Y, Z, z);
  }

  /** Returns how far a point lies above the plane, m. */
  public double heightOf(Point point) {
    return normal.dot(point) - offset;
  }
}
