package hullfront.viewer;

import java.util.ArrayList;
import java.util.List;

/** Horizontal bars, each with its value: a breakdown of weights, costs or resistance. */
public final class Bars extends Block<Bars> {
  private final List<Json> bars = new ArrayList<>();

  private Bars(String title, String unit) {
    super("bars", title);
    set("unit", unit).set("bars", bars).set("shares", true);
  }

  public static Bars titled(String title, String unit) {
    return new Bars(title, unit);
  }

  public Bars bar(String name, double value) {
    bars.add(new Json().put("name", name).put("value", value));
    return this;
  }

  /** Leaves out the total and each bar's share of it, for bars that are not parts of one whole. */
  public Bars withoutTotal() {
    return set("shares", false);
  }

  @Override
  Bars self() {
    return this;
  }
}
