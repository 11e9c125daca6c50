package hullfront.naval.manoeuvring;

import hullfront.naval.trials.TrialLog;
import hullfront.naval.trials.TrialSetup;
import java.util.OptionalDouble;

/**
 * Runs the standard trials on the MMG model and returns their logs, for the code that reduces real
 * ones. A side is 1 for starboard and −1 for port. A trial that the ship cannot complete throws
 * {@link hullfront.naval.NavalException}.
 */
public final class Simulator {
  /** Degrees: fine steps where a loop would close. */
  private static final double[] SPIRAL_ANGLES = {
    25, 20, 15, 12, 10, 8, 7, 6, 5, 4, 3.5, 3, 2.5, 2, 1.5, 1, 0.75, 0.5, 0.25, 0
  };

  private final Ship ship;
  private final MmgModel model;

  /** Prepares the model of a ship. */
  public Simulator(Ship ship) {
    this.ship = ship;
    this.model = new MmgModel(ship);
  }

  /** Returns the setup with which these logs are to be reduced. */
  public TrialSetup setup() {
    Particulars p = ship.particulars();
    OptionalDouble none = OptionalDouble.empty();
    return new TrialSetup(p.lpp(), p.scale(), none, none, none, 0, 0, false);
  }

  /** Turns through 720° with the rudder hard over. */
  public TrialLog turning(int side) {
    return turning(side, ship.get(Coefficient.RUDDER_LIMIT));
  }

  /** Turns through 720° with the rudder at an angle, rad. */
  public TrialLog turning(int side, double rudder) {
    return voyage().helm(side * rudder).untilHeading(side * 4 * Math.PI, side).log();
  }

  /** Zig-zags past the second overshoot, with a rudder angle and a check angle in rad. */
  public TrialLog zigZag(int side, double rudder, double check) {
    return voyage()
        .helm(side * rudder)
        .untilHeading(side * check, side)
        .helm(-side * rudder)
        .untilHeading(-side * check, -side)
        .helm(side * rudder)
        .untilHeading(0, side)
        .log();
  }

  /** Steps the rudder from 25° starboard to 25° port and back, settling at each angle. */
  public TrialLog spiral() {
    Voyage voyage = voyage();
    int middle = SPIRAL_ANGLES.length - 1;
    for (int way : new int[] {1, -1}) {
      for (int i = way == 1 ? 0 : 1; i <= 2 * middle; i++) {
        double degrees = i <= middle ? SPIRAL_ANGLES[i] : -SPIRAL_ANGLES[2 * middle - i];
        voyage.helm(Math.toRadians(way * degrees)).untilSteady(40);
      }
    }
    return voyage.log();
  }

  /** Turns hard to starboard and releases the rudder, then does the same to port. */
  public TrialLog pullOut() {
    double rudder = ship.get(Coefficient.RUDDER_LIMIT);
    Voyage voyage = voyage();
    for (int side : new int[] {1, -1}) {
      voyage.helm(side * rudder).untilSteady(20).helm(0).untilSteady(60);
    }
    return voyage.log();
  }

  /** Stops with full astern thrust, on a straight track. */
  public TrialLog stopping() {
    return Stopping.simulate(ship);
  }

  /**
   * Returns the rate, per ship length run, at which a small disturbance of a straight course dies
   * away with the rudder midships. It is negative for a directionally unstable ship.
   */
  public double courseStability() {
    return model.courseStability();
  }

  private Voyage voyage() {
    return new Voyage(ship, model);
  }
}
