package hullfront.naval.stability;

import hullfront.naval.geometry.Point;

/** An opening that lets water in once it is immersed, in the hull's axes (y to port), m. */
public record FloodingPoint(String name, double x, double y, double z) {
  public Point position() {
    return new Point(x, y, z);
  }
}
