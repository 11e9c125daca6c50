package hullfront.naval.inclining;

import java.util.List;

/**
 * The ship after one move of the weights.
 *
 * @param number what the record calls it, counted from 1
 * @param moment kg·m: that of all the weights, from their starting places
 * @param tangents of the heel from the starting mark, one for each pendulum or repeat
 */
public record Move(int number, double moment, List<Double> tangents) {
  public Move {
    tangents = List.copyOf(tangents);
  }
}
