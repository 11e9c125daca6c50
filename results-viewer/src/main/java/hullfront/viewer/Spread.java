package hullfront.viewer;

import java.util.ArrayList;
import java.util.List;

/** A row of dots for each group, with a stroke at its median: the spread across seeds. */
public final class Spread extends Block<Spread> {
  private final List<Json> groups = new ArrayList<>();

  private Spread(String title) {
    super("spread", title);
    set("groups", groups);
  }

  /** The label and unit are those of the values. */
  public static Spread titled(String title, String label, String unit) {
    return new Spread(title).set("x", axis(label, unit));
  }

  public Spread group(String name, double[] values, double median) {
    groups.add(new Json().put("name", name).put("values", values.clone()).put("median", median));
    return this;
  }

  @Override
  Spread self() {
    return this;
  }
}
