package hullfront.engine.study;

/**
 * A quantity to make as small or as large as possible.
 *
 * @param unit for people to read; may be empty
 */
public record Objective(String name, String unit, boolean maximised) {
  /** Turns a value into one to be minimised, and back. */
  public double signed(double value) {
    return (maximised ? -value : value) + 0.0;
  }
}
