package hullfront.viewer;

import java.util.ArrayList;
import java.util.List;

/**
 * An XY chart. Each name takes the next colour and a place in the legend; marks that share a name
 * share both, and the empty name stays out of the legend. NaN leaves a gap in a line.
 */
public final class Chart extends Block<Chart> {
  private final List<Json> marks = new ArrayList<>();

  private Chart(String title) {
    super("chart", title);
    set("marks", marks).x("", "").y("", "");
  }

  public static Chart titled(String title) {
    return new Chart(title);
  }

  /** Names the horizontal axis; the unit is empty for a pure number. */
  public Chart x(String label, String unit) {
    return set("x", axis(label, unit));
  }

  /** Names the vertical axis; the unit is empty for a pure number. */
  public Chart y(String label, String unit) {
    return set("y", axis(label, unit));
  }

  /** Draws a unit the same length on both axes, so that a turning circle is round. */
  public Chart equalScales() {
    return set("equal", true);
  }

  public Chart line(String name, double[] x, double[] y) {
    return add(mark("line", name, x, y));
  }

  /** A dashed line: a fit, a tangent or a prediction. */
  public Chart dashed(String name, double[] x, double[] y) {
    return add(mark("dashed", name, x, y));
  }

  public Chart points(String name, double[] x, double[] y) {
    return add(mark("points", name, x, y));
  }

  /** Crosses on the points that lie outside their method's range. */
  public Chart outOfRange(double[] x, double[] y) {
    return crosses("Outside the method's range", x, y);
  }

  /** Crosses on points that are not to be trusted, for the reason the legend gives. */
  public Chart crosses(String reason, double[] x, double[] y) {
    return add(mark("crosses", reason, x, y));
  }

  /** Shades between the curve and y = 0. */
  public Chart area(String name, double[] x, double[] y) {
    return add(mark("area", name, x, y));
  }

  /** Shades between two curves. */
  public Chart area(String name, double[] x, double[] low, double[] high) {
    if (low.length != x.length) {
      throw new IllegalArgumentException("'" + name + "' needs one low value for each x");
    }
    return add(mark("area", name, x, high).put("base", Json.drawn(low)));
  }

  /** One part of a total, drawn on top of the parts before it. All parts have the same x. */
  public Chart stacked(String name, double[] x, double[] y) {
    return add(mark("stacked", name, x, y));
  }

  /** A labelled vertical line at x. */
  public Chart limitX(String label, double x) {
    return add(mark("limitX", label, new double[] {x}, new double[] {Double.NaN}));
  }

  /** A labelled horizontal line at y. */
  public Chart limitY(String label, double y) {
    return add(mark("limitY", label, new double[] {Double.NaN}, new double[] {y}));
  }

  /** One point with its label beside it. */
  public Chart point(String label, double x, double y) {
    return add(mark("point", label, new double[] {x}, new double[] {y}));
  }

  private Chart add(Json mark) {
    marks.add(mark);
    return this;
  }

  @Override
  Chart self() {
    return this;
  }
}
