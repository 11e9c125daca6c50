package hullfront.naval.geometry;

/**
 * The area of a cut below a second plane. Edges are fanned from a point on both planes, so the
 * missing top edge would add nothing.
 */
final class CutArea {
  private final Plane plane;
  private final Plane top;
  private final Point hub;
  private double twiceArea;

  CutArea(Plane plane, Plane top, Point near) {
    this.plane = plane;
    this.top = top;
    Point onPlane = near.plus(-plane.heightOf(near), plane.normal());
    Point uphill = top.normal().plus(-top.normal().dot(plane.normal()), plane.normal());
    double slope = uphill.dot(top.normal());
    hub = slope > 1e-12 ? onPlane.plus(-top.heightOf(onPlane) / slope, uphill) : onPlane;
  }

  void addEdge(Point from, Point to) {
    double start = top.heightOf(from);
    double end = top.heightOf(to);
    if (start < 0 || end < 0) {
      double wetShare = start < 0 && end < 0 ? 1 : -Math.min(start, end) / Math.abs(end - start);
      twiceArea += wetShare * from.minus(hub).cross(to.minus(hub)).dot(plane.normal());
    }
  }

  double area() {
    return Math.max(0, twiceArea / 2);
  }
}
