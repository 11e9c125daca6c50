package hullfront.runs.drawings;

import hullfront.naval.geometry.Bounds;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.LinesPlan;
import hullfront.naval.geometry.LinesPlan.Cut;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Point;
import hullfront.naval.geometry.Polyline;
import hullfront.naval.hydrostatics.Waterline;
import hullfront.viewer.Drawing;
import hullfront.viewer.Drawing.Pen;
import hullfront.viewer.Mesh;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A hull at a waterline, in 3D and in the three views of a lines plan. */
public final class LinesDrawings {
  private final Hull hull;
  private final Waterline water;
  private final LinesPlan plan;
  private final Bounds box;

  public LinesDrawings(Hull hull, Waterline water) {
    this.hull = hull;
    this.water = water;
    plan = LinesPlan.of(hull);
    box = hull.bounds();
  }

  public Mesh mesh() {
    Plane surface = water.plane();
    Point normal = surface.normal();
    return Mesh.titled("Hull", hull.vertices(), hull.triangles())
        .waterline(
            surface.offset() / normal.z(), -normal.x() / normal.z(), -normal.y() / normal.z());
  }

  /** The afterbody is on the left and the forebody on the right, as is the custom. */
  public Drawing bodyPlan() {
    double middle = hull.midLength();
    double reach = 0.56 * box.breadth();
    double draught = water.draught(hull);
    Drawing drawing = Drawing.titled("Body plan").axes("Aft ← half-breadth → forward", "z");
    drawing.line(Pen.GRID, 0, box.min().z(), 0, box.max().z());
    for (boolean fore : List.of(false, true)) {
      List<Cut> cuts =
          plan.sections().stream().filter(cut -> (cut.position() > middle) == fore).toList();
      Plane amidships = Plane.atX(middle);
      Plane behind =
          fore ? new Plane(amidships.v(), amidships.u(), new Point(-1, 0, 0), -middle) : amidships;
      Stream<Polyline> knuckles =
          port(plan.knuckles().stream()).flatMap(line -> line.below(behind).stream());
      ToDoubleFunction<Point> across = point -> fore ? point.y() : -point.y();
      draw(drawing, Pen.LINE, port(lines(cuts)), across, Point::z);
      draw(drawing, Pen.OUTLINE, knuckles, across, Point::z);
    }
    return drawing.line(Pen.WATER, -reach, draught, reach, draught);
  }

  /** The profile with its buttocks. */
  public Drawing profile() {
    Drawing drawing = stations("Profile", "z", box.min().z(), box.max().z());
    List<Cut> buttocks = plan.buttocks();
    draw(drawing, Pen.LINE, lines(buttocks.subList(1, buttocks.size())), Point::x, Point::z);
    Stream<Polyline> edges =
        Stream.concat(buttocks.get(0).lines().stream(), port(plan.knuckles().stream()));
    draw(drawing, Pen.OUTLINE, edges, Point::x, Point::z);
    return afloat(drawing, box, water);
  }

  /** The waterlines of the port side, seen from above. */
  public Drawing halfBreadth() {
    Drawing drawing = stations("Half-breadth plan", "y", 0, box.max().y());
    drawing.line(Pen.GRID, box.min().x(), 0, box.max().x(), 0);
    draw(drawing, Pen.LINE, port(lines(plan.waterlines())), Point::x, Point::y);
    draw(drawing, Pen.OUTLINE, port(plan.knuckles().stream()), Point::x, Point::y);
    return draw(drawing, Pen.WATER, port(hull.cut(water.plane()).stream()), Point::x, Point::y);
  }

  /** Draws the water's surface on a side view. */
  static Drawing afloat(Drawing drawing, Bounds box, Waterline water) {
    double aft = box.min().x() - 0.01 * box.length();
    double fore = box.max().x() + 0.01 * box.length();
    return drawing.line(Pen.WATER, aft, water.draughtAt(aft), fore, water.draughtAt(fore));
  }

  /** Draws many lines as one, lifting the pen between them. */
  static Drawing draw(
      Drawing drawing,
      Pen pen,
      Stream<Polyline> lines,
      ToDoubleFunction<Point> across,
      ToDoubleFunction<Point> up) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    lines.forEach(
        line -> {
          for (Point point : line.points()) {
            x.add(across.applyAsDouble(point));
            y.add(up.applyAsDouble(point));
          }
          x.add(Double.NaN);
          y.add(Double.NaN);
        });
    return drawing.line(pen, x.build().toArray(), y.build().toArray());
  }

  private Drawing stations(String title, String up, double low, double high) {
    Stream<Polyline> stations =
        plan.sections().stream()
            .map(
                cut ->
                    new Polyline(
                        List.of(
                            new Point(cut.position(), 0, low),
                            new Point(cut.position(), 0, high))));
    return draw(Drawing.titled(title).axes("x", up).wide(), Pen.GRID, stations, Point::x, Point::z);
  }

  private static Stream<Polyline> lines(List<Cut> cuts) {
    return cuts.stream().flatMap(cut -> cut.lines().stream());
  }

  private static Stream<Polyline> port(Stream<Polyline> lines) {
    return lines.flatMap(line -> line.side(true).stream());
  }
}
