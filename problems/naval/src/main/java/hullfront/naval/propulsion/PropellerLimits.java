package hullfront.naval.propulsion;

import hullfront.naval.NavalException;
import java.util.OptionalDouble;

/**
 * What the ship allows its propellers.
 *
 * @param screws one or two
 * @param blades 2 to 7
 * @param greatestDiameter m
 * @param revolutions per second, where a direct-drive engine fixes them; empty leaves them free
 */
public record PropellerLimits(
    int screws, int blades, double greatestDiameter, OptionalDouble revolutions) {

  /** Refuses what the B-series and Holtrop's formulas do not cover. */
  public PropellerLimits {
    if (screws < 1 || screws > 2 || blades < 2 || blades > 7 || !(greatestDiameter > 0)) {
      throw new NavalException(
          "impossible propeller",
          "A ship takes 1 or 2 screws with 2 to 7 blades and a positive diameter, not %d with %d"
              + " blades and %s m",
          screws,
          blades,
          greatestDiameter);
    }
  }

  /** Returns one four-bladed screw of free speed, up to 0.65 of the draught aft (m) across. */
  public static PropellerLimits usual(double draughtAft) {
    return new PropellerLimits(1, 4, 0.65 * draughtAft, OptionalDouble.empty());
  }
}
