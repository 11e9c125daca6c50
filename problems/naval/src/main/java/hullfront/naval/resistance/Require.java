package hullfront.naval.resistance;

import hullfront.naval.NavalException;

/** Refuses particulars that no hull has. */
final class Require {
  private Require() {}

  static void positive(String quantity, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new NavalException(
          "impossible particulars", "The %s must be positive, not %.5g", quantity, value);
    }
  }

  static void notNegative(String quantity, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new NavalException(
          "impossible particulars", "The %s must be zero or more, not %.5g", quantity, value);
    }
  }

  static void between(String quantity, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new NavalException(
          "impossible particulars",
          "The %s must be from %.4g to %.4g, not %.5g",
          quantity,
          least,
          most,
          value);
    }
  }
}
