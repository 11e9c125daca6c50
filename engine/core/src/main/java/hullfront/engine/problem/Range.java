package hullfront.engine.problem;

/** The numbers from {@code min} to {@code max}, both included. An open end is infinite. */
public record Range(double min, double max) {
  /** Refuses an empty range. */
  public Range {
    if (!(min <= max)) {
      throw new IllegalArgumentException("min " + min + " is above max " + max);
    }
  }

  /** Tells whether the value lies in the range; NaN does not. */
  public boolean contains(double value) {
    return value >= min && value <= max;
  }
}
