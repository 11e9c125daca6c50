package hullfront.engine.comparison;

import java.util.List;

/**
 * One front to compare.
 *
 * @param group what it is a sample of, such as an algorithm: fronts that differ only in their seed
 *     share a group
 * @param points each design's objectives, in their own units; may be empty
 */
public record Entry(String name, String group, List<double[]> points) {
  /** Copies the list. */
  public Entry {
    points = List.copyOf(points);
  }
}
