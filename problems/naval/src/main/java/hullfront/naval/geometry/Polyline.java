package hullfront.naval.geometry;

import java.util.ArrayList;
import java.util.List;

/** Points joined by straight lines. A closed loop ends with its first point. */
public record Polyline(List<Point> points) {
  public Polyline {
    points = List.copyOf(points);
  }

  /** Returns the pieces of this line that lie below a plane or on it. */
  public List<Polyline> below(Plane plane) {
    List<Polyline> pieces = new ArrayList<>();
    List<Point> piece = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      double height = plane.heightOf(point);
      if (i > 0) {
        Point last = points.get(i - 1);
        double before = plane.heightOf(last);
        if (before * height < 0) {
          piece.add(last.plus(before / (before - height), point.minus(last)));
        }
      }
      if (height <= 0) {
        piece.add(point);
      }
      if (height > 0 || i == points.size() - 1) {
        if (piece.size() > 1) {
          pieces.add(new Polyline(piece));
        }
        piece.clear();
      }
    }
    return pieces;
  }

  /** Returns the pieces of this line on one side of the centreline. */
  public List<Polyline> side(boolean port) {
    return below(
        port
            ? new Plane(new Point(1, 0, 0), new Point(0, 0, 1), new Point(0, -1, 0), 0)
            : Plane.atY(0));
  }
}
