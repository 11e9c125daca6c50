package hullfront.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Several fronts on one pair of axes, which the reader chooses among two or more objectives. */
public final class Overlay extends Block<Overlay> {
  private final List<Json> objectives = new ArrayList<>();
  private final List<Json> fronts = new ArrayList<>();

  private Overlay(String title) {
    super("fronts", title);
    set("objectives", objectives).set("fronts", fronts).wide();
  }

  public static Overlay titled(String title) {
    return new Overlay(title);
  }

  /** Declare every objective before the first front. */
  public Overlay objective(String label, String unit) {
    objectives.add(axis(label, unit));
    return this;
  }

  /** Fronts of one group share a colour, a symbol and a place in the legend. */
  public Overlay front(String group, List<double[]> points) {
    List<double[]> values =
        IntStream.range(0, objectives.size())
            .mapToObj(k -> Json.drawn(points.stream().mapToDouble(point -> point[k]).toArray()))
            .toList();
    fronts.add(new Json().put("group", group).put("values", values));
    return this;
  }

  @Override
  Overlay self() {
    return this;
  }
}
