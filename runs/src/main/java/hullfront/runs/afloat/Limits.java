package hullfront.runs.afloat;

import hullfront.runs.text.BadInput;
import hullfront.runs.text.Numbers;

/** Refuses an option's value that is out of its range. */
final class Limits {
  /** Beyond any ship in any of the options' units, yet safe to multiply. */
  static final double HUGE = 1e9;

  private Limits() {}

  static double between(String option, double value, double min, double max, String unit) {
    if (!(value >= min && value <= max)) {
      throw new BadInput(
          "%s must be from %s to %s %s, not %s."
              .formatted(
                  option, Numbers.brief(min), Numbers.brief(max), unit, Numbers.format(value)));
    }
    return value;
  }

  static double positive(String option, double value, String unit) {
    if (!(value > 0)) {
      throw new BadInput(option + " must be above zero, not " + Numbers.format(value) + ".");
    }
    return between(option, value, 0, HUGE, unit);
  }
}
