package hullfront.engine.study;

import hullfront.engine.problem.Input;
import java.util.List;

/**
 * An input that the search may change.
 *
 * @param values the values of a listed variable, in the order given; empty for other kinds
 */
public record Variable(Input input, Kind kind, double min, double max, List<Double> values) {
  /** Which values between the bounds are allowed. */
  public enum Kind {
    REAL,
    INTEGER,
    LISTED
  }

  /** Copies the list. */
  public Variable {
    values = List.copyOf(values);
  }

  public String name() {
    return input.name();
  }

  /** Returns how many values it can take; 0 stands for the endless many of a real range. */
  public long levels() {
    return switch (kind) {
      case REAL -> min == max ? 1 : 0;
      case INTEGER -> (long) (max - min) + 1;
      case LISTED -> values.size();
    };
  }

  /** Returns the value at a position from 0 to 1. Each level takes an equal share of positions. */
  public double at(double position) {
    long levels = levels();
    if (levels == 0) {
      // Adding zero turns -0.0, which not every store keeps, into 0.0.
      return (position >= 1 ? max : Math.min(max, min + position * (max - min))) + 0.0;
    }
    long level = Math.min(levels - 1, (long) (position * (double) levels));
    return (kind == Kind.LISTED ? values.get((int) level) : min + (double) level) + 0.0;
  }

  /** Returns the position of a value, the middle of its share; NaN if it is not allowed. */
  public double positionOf(double value) {
    if (!(value >= min && value <= max)) {
      return Double.NaN;
    }
    if (levels() == 0) {
      return (value - min) / (max - min);
    }
    double level = kind == Kind.LISTED ? values.indexOf(value) : value - min;
    return level < 0 || level != Math.rint(level) ? Double.NaN : (level + 0.5) / (double) levels();
  }
}
