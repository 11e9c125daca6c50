package hullfront.naval.geometry;

/** The least box along the axes that holds a hull. */
public record Bounds(Point min, Point max) {
  static Bounds of(double[] xyz) {
    double[] low = {xyz[0], xyz[1], xyz[2]};
    double[] high = low.clone();
    for (int at = 3; at < xyz.length; at += 3) {
      for (int axis = 0; axis < 3; axis++) {
        double value = xyz[at + axis];
        if (value < low[axis]) {
          low[axis] = value;
        } else if (value > high[axis]) {
          high[axis] = value;
        }
      }
    }
    return new Bounds(new Point(low[0], low[1], low[2]), new Point(high[0], high[1], high[2]));
  }

  public double length() {
    return max.x() - min.x();
  }

  public double breadth() {
    return max.y() - min.y();
  }

  public double height() {
    return max.z() - min.z();
  }

  public Point centre() {
    return min.plus(0.5, max.minus(min));
  }
}
