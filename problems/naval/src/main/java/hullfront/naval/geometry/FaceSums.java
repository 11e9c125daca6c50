package hullfront.naval.geometry;

/** Integrates over a flat face by Green's theorem, from the edges of its outline in any order. */
final class FaceSums {
  private double twiceArea;
  private double firstU;
  private double firstV;
  private double secondU;
  private double secondV;
  private double product;
  private double leastU = Double.POSITIVE_INFINITY;
  private double greatestU = Double.NEGATIVE_INFINITY;
  private double leastV = Double.POSITIVE_INFINITY;
  private double greatestV = Double.NEGATIVE_INFINITY;

  /** Adds an edge that has the face on its left. */
  void addEdge(double u1, double v1, double u2, double v2) {
    double cross = u1 * v2 - u2 * v1;
    double su = u1 + u2;
    double sv = v1 + v2;
    twiceArea += cross;
    firstU += cross * su;
    firstV += cross * sv;
    secondU += cross * (su * su - u1 * u2);
    secondV += cross * (sv * sv - v1 * v2);
    product += cross * (su * sv + u1 * v1 + u2 * v2);
    // The outline is closed, so every corner starts an edge.
    if (u1 < leastU) {
      leastU = u1;
    }
    if (u1 > greatestU) {
      greatestU = u1;
    }
    if (v1 < leastV) {
      leastV = v1;
    }
    if (v1 > greatestV) {
      greatestV = v1;
    }
  }

  /** Returns the face, given the point of the plane from which u and v were measured. */
  Face face(Plane plane, Point zero) {
    double length = greatestU - leastU;
    double breadth = greatestV - leastV;
    if (!(twiceArea > 1e-13 * (length * length + breadth * breadth))) {
      return new Face(0, zero, 0, 0, 0, 0, 0, zero);
    }
    double area = twiceArea / 2;
    double u = firstU / (6 * area);
    double v = firstV / (6 * area);
    return new Face(
        area,
        zero.plus(u, plane.u()).plus(v, plane.v()),
        Math.max(0, secondU / 12 - area * u * u),
        Math.max(0, secondV / 12 - area * v * v),
        product / 24 - area * u * v,
        length,
        breadth,
        zero.plus(leastU + length / 2, plane.u()).plus(leastV + breadth / 2, plane.v()));
  }
}
