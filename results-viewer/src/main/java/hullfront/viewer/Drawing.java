package hullfront.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A drawing to scale, in metres, with x to the right and y up: a lines plan, a heeled section, an
 * arrangement. Later marks cover earlier ones. A long, low drawing wants {@link #wide()}.
 */
public final class Drawing extends Block<Drawing> {
  /** What a line stands for. */
  public enum Pen {
    /** The hull's edge: heavy. */
    OUTLINE,
    /** A section, waterline or buttock. */
    LINE,
    /** One of the few sections that remain when body plans are overlaid. */
    MAIN,
    /** A station, centreline or baseline: faint. */
    GRID,
    /** The water's surface: blue. */
    WATER,
    /** What the drawing is about, such as a Bonjean curve or a righting lever: orange. */
    ACCENT,
    /** A hidden edge or a line of action. */
    DASHED
  }

  /** What an area stands for. */
  public enum Fill {
    HULL,
    WATER,
    CARGO,
    BALLAST,
    MACHINERY,
    FUEL,
    VOID
  }

  private final List<Json> marks = new ArrayList<>();

  private Drawing(String title) {
    super("drawing", title);
    set("marks", marks).set("equal", true).axes("", "");
  }

  public static Drawing titled(String title) {
    return new Drawing(title);
  }

  /** Names the axes, such as "x" and "z"; the unit is added. */
  public Drawing axes(String across, String up) {
    return set("x", axis(across, "m")).set("y", axis(up, "m"));
  }

  /** An open polyline; repeat the first point to close it. NaN lifts the pen. */
  public Drawing line(Pen pen, double[] x, double[] y) {
    return add(stroke("pen", "", x, y), pen);
  }

  public Drawing line(Pen pen, double x0, double y0, double x1, double y1) {
    return line(pen, new double[] {x0, x1}, new double[] {y0, y1});
  }

  /** A filled polygon. Its name, unless empty, is listed once in the legend. */
  public Drawing polygon(String name, Fill fill, double[] x, double[] y) {
    return add(stroke("polygon", name, x, y), fill);
  }

  /** A dot with its label beside it, such as B or G. */
  public Drawing point(String label, double x, double y) {
    marks.add(mark("point", label, new double[] {x}, new double[] {y}));
    return this;
  }

  /** Text centred on a place, such as a hold's number. */
  public Drawing text(String text, double x, double y) {
    marks.add(mark("text", text, new double[] {x}, new double[] {y}));
    return this;
  }

  private static Json stroke(String kind, String name, double[] x, double[] y) {
    requirePairs(name, x, y);
    return new Json().put("kind", kind).put("name", name).put("stroke", Stroke.packed(x, y));
  }

  private Drawing add(Json mark, Enum<?> style) {
    marks.add(mark.put("style", style.name().toLowerCase(Locale.ROOT)));
    return this;
  }

  @Override
  Drawing self() {
    return this;
  }
}
