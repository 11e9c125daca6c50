package hullfront.naval.trials;

import java.util.Optional;

/** Mean rates of turn: from the heading where it is logged, since a rate gyro may have a bias. */
final class Rates {
  /** A rate under this share of that with the rudder hard over counts as running straight. */
  static final double STRAIGHT = 0.05;

  private final Curve heading;
  private final Optional<Series> logged;
  private final boolean hasHeading;

  Rates(TrialLog log, String trial) {
    heading = log.needHeading(trial);
    logged = log.channel(Channel.YAW_RATE);
    hasHeading = log.has(Channel.HEADING);
  }

  Curve heading() {
    return heading;
  }

  /** Returns the mean rate, rad/s, over part of a period: 0 is its start and 1 its end. */
  double over(double start, double end, double fromShare, double toShare) {
    double from = start + fromShare * (end - start);
    double to = start + toShare * (end - start);
    boolean enough = heading.series().indexAt(to) - heading.series().indexAt(from) >= 3;
    if (logged.isEmpty() || (hasHeading && enough)) {
      return heading.meanSlope(from, to);
    }
    Series rate = logged.get();
    int last = rate.indexAt(to);
    int first = Math.min(last, rate.indexFrom(from));
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += rate.value(i);
    }
    return sum / (last - first + 1);
  }
}
