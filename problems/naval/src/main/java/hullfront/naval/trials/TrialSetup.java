package hullfront.naval.trials;

import hullfront.naval.NavalException;
import java.util.OptionalDouble;

/**
 * What a reduction needs beyond the log. Whatever is empty is found from the log.
 *
 * @param lpp length between perpendiculars, m
 * @param scale the full-size ship's length over this one's; 1 for a ship
 * @param orderTime moment of the order, s, on the log's clock
 * @param speed approach speed, m/s
 * @param checkAngle change of heading at which a zig-zag's rudder is reversed, rad
 * @param antennaForward how far the logged position lies forward of midship, m
 * @param antennaStarboard how far it lies to starboard of the centreline, m
 * @param removeCurrent whether to take the drift that a turning circle shows out of its track
 */
public record TrialSetup(
    double lpp,
    double scale,
    OptionalDouble orderTime,
    OptionalDouble speed,
    OptionalDouble checkAngle,
    double antennaForward,
    double antennaStarboard,
    boolean removeCurrent) {

  /** Refuses a length, scale, speed or check angle that is not positive. */
  public TrialSetup {
    positive("length", lpp);
    positive("scale", scale);
    speed.ifPresent(value -> positive("approach speed", value));
    checkAngle.ifPresent(value -> positive("check angle", value));
  }

  /** Returns the setup for a full-size ship logged at midship, with all else left to the log. */
  public static TrialSetup of(double lpp) {
    OptionalDouble none = OptionalDouble.empty();
    return new TrialSetup(lpp, 1, none, none, none, 0, 0, true);
  }

  private static void positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new NavalException("impossible trial", "The %s must be a positive number", what);
    }
  }
}
