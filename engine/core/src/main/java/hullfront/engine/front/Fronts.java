package hullfront.engine.front;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds and thins Pareto fronts. Items are seen through their points, which must be finite. */
public final class Fronts {
  private Fronts() {}

  /** Tells whether one point is at least as good as another in every objective. */
  public static boolean covers(double[] one, double[] other) {
    for (int i = 0; i < one.length; i++) {
      if (one[i] > other[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the items that no other dominates, in their order. Of equal ones the first stays. */
  public static <T> List<T> nonDominated(List<T> items, Function<T, double[]> pointOf) {
    if (items.isEmpty()) {
      return new ArrayList<>();
    }
    return keep(items, new DominanceTree(items.stream().map(pointOf).toList()).survivors());
  }

  /**
   * Returns at most {@code size} items of a front, in their order, spread evenly over it and with
   * the best in each objective among them.
   */
  public static <T> List<T> thinned(List<T> front, Function<T, double[]> pointOf, int size) {
    if (front.size() <= size) {
      return new ArrayList<>(front);
    }
    return keep(front, Thinning.choose(front.stream().map(pointOf).toList(), size));
  }

  private static <T> List<T> keep(List<T> items, boolean[] wanted) {
    List<T> kept = new ArrayList<>();
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i]) {
        kept.add(items.get(i));
      }
    }
    return kept;
  }
}
