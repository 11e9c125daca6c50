package hullfront.naval.forms;

import java.util.OptionalDouble;

/**
 * One control of a hull form. Its values are in the unit that ends its key, as in {@code beam_m}
 * and {@code bow_rake_deg}.
 *
 * @param min the least value allowed
 * @param max the greatest
 * @param byDefault the value when none is given; without one, see {@code required}
 * @param required whether a value must be given; if not, the description says what follows
 */
public record Parameter(
    String key,
    String description,
    double min,
    double max,
    OptionalDouble byDefault,
    boolean required) {

  /** From a small model to beyond any ship, m. */
  private static final double SMALLEST = 1e-3;

  private static final double LARGEST = 2000;

  /** A length that must be given. */
  static Parameter length(String key, String description) {
    return new Parameter(key, description, SMALLEST, LARGEST, OptionalDouble.empty(), true);
  }

  /** A control with a default. */
  static Parameter of(String key, String description, double byDefault, double min, double max) {
    return new Parameter(key, description, min, max, OptionalDouble.of(byDefault), false);
  }

  Parameter withDefault(double value) {
    return of(key, description, value, min, max);
  }

  Parameter optional() {
    return new Parameter(key, description, min, max, OptionalDouble.empty(), false);
  }

  /** Returns "m", "deg", or nothing for a ratio. */
  public String unit() {
    return key.endsWith("_m") ? "m" : key.endsWith("_deg") ? "deg" : "";
  }
}
