package hullfront.naval.inclining;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds readings that do not belong to the line. A fit of medians, which bad readings cannot pull,
 * names the suspects; each is then tested against the least-squares fit of all the others.
 */
final class Outliers {
  /** The chance that a sound test has any reading flagged. */
  private static final double FALSE_ALARM = 0.01;

  /** No reading is flagged within this share of the range of heel: that is rounding. */
  private static final double TOLERATED = 0.005;

  /** Normal scatter's standard deviation over its median size. */
  private static final double MEDIAN_TO_SIGMA = 1.4826;

  private Outliers() {}

  /** Returns a mark for each reading, by pendulum and then by move. */
  static boolean[][] find(Readings readings, DoubleUnaryOperator excess) {
    boolean[][] marked = suspects(readings);
    Readings others = readings.without(marked);
    LeverFit fit = new LeverFit(others, excess);
    if (fit.freedom() < 2 || !Double.isFinite(fit.gm())) {
      return new boolean[readings.pendulums()][readings.moves()];
    }
    double limit =
        LeverFit.student(fit.freedom(), FALSE_ALARM / readings.all().length) * fit.scatter();
    double tolerated = TOLERATED * Readings.spread(others.all());
    for (int p = 0; p < marked.length; p++) {
      for (int m = 0; m < readings.moves(); m++) {
        marked[p][m] =
            marked[p][m]
                && Math.abs(fit.residual(p, m, readings.tangents()[p][m]))
                    > Math.max(tolerated, limit * Math.sqrt(1 + fit.leverage(p, m)));
      }
    }
    return marked;
  }

  private static boolean[][] suspects(Readings readings) {
    double[][] misses = new double[readings.pendulums()][];
    Arrays.setAll(misses, p -> misses(readings.levers(), readings.tangents()[p]));
    double usual = Readings.median(Arrays.stream(misses).flatMapToDouble(Arrays::stream).toArray());
    double limit =
        Math.max(5 * MEDIAN_TO_SIGMA * usual, TOLERATED * Readings.spread(readings.all()));
    boolean[][] marked = new boolean[misses.length][readings.moves()];
    for (int p = 0; p < misses.length; p++) {
      for (int m = 0; m < readings.moves(); m++) {
        marked[p][m] = misses[p][m] > limit;
      }
    }
    return marked;
  }

  private static double[] misses(double[] levers, double[] tangents) {
    double slope = Readings.robustSlope(levers, tangents);
    double[] zeros = new double[levers.length];
    Arrays.setAll(zeros, m -> tangents[m] - slope * levers[m]);
    double zero = Readings.median(zeros);
    return Arrays.stream(zeros).map(value -> Math.abs(value - zero)).toArray();
  }
}
