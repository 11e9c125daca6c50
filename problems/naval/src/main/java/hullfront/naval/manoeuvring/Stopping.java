package hullfront.naval.manoeuvring;

import hullfront.naval.trials.Channel;
import hullfront.naval.trials.TrialLog;

/**
 * A crash stop by the surge equation alone, assuming a straight track, resistance as the speed
 * squared and a constant astern thrust. The thrust changes linearly over the reversing time. A real
 * ship veers, and stops sooner.
 */
final class Stopping {
  private Stopping() {}

  static TrialLog simulate(Ship ship) {
    Particulars p = ship.particulars();
    double mass = 2 * p.fullness() + ship.get(Coefficient.MX);
    double slowing = ship.get(Coefficient.R0) / mass * p.speed() / p.lengthTime(); // m/s² at first
    double astern = ship.get(Coefficient.ASTERN_THRUST_RATIO);
    double reversing = ship.get(Coefficient.REVERSING_TIME);
    // With the thrust reversed at once, the time to stop has this closed form.
    double braking = p.speed() / slowing * Math.atan(1 / Math.sqrt(astern)) / Math.sqrt(astern);
    double step = (braking + reversing) / 200;

    TrialLog.Builder log = new TrialLog.Builder();
    double reach = 0;
    double share = 1;
    for (double time = 0; share > -0.02; time += step) {
      log.add(Channel.NORTH, time, reach)
          .add(Channel.EAST, time, 0)
          .add(Channel.HEADING, time, 0)
          .add(Channel.SPEED, time, share * p.speed());
      // The midpoint rule, with forces as shares of the approach resistance.
      double thrust = 1 - (1 + astern) * Math.min(1, (time + step / 2) / reversing);
      double gain = slowing / p.speed() * step;
      double midway = share + gain / 2 * (thrust - share * Math.abs(share));
      reach += midway * p.speed() * step;
      share += gain * (thrust - midway * Math.abs(midway));
    }
    return log.build();
  }
}
