package hullfront.naval.inclining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * What one move shows by itself.
 *
 * @param moment kg·m
 * @param tangents of the heel from upright, by pendulum
 * @param heel rad: their mean
 * @param heelUncertainty rad: their standard deviation and the instrument's, in quadrature
 * @param gms m, by pendulum: from the change of moment and tangent since the move before
 * @param gm m, from the pendulums' mean change
 * @param outliers the pendulums, counted from 1, whose readings are off the line
 */
public record MoveResult(
    int number,
    double moment,
    List<Double> tangents,
    double heel,
    double heelUncertainty,
    List<Double> gms,
    double gm,
    List<Integer> outliers) {

  static MoveResult of(Experiment test, Move move, Readings readings, int m, boolean[][] flagged) {
    double[] tangents = readings.atMove(m);
    double shift = readings.levers()[m] - (m == 0 ? 0 : readings.levers()[m - 1]);
    double lever = Math.abs(shift) > 0.02 * Readings.spread(readings.levers()) ? shift : Double.NaN;
    double[] changes = new double[tangents.length];
    Arrays.setAll(
        changes,
        p -> tangents[p] - (m == 0 ? Math.tan(test.list()) : readings.tangents()[p][m - 1]));
    DescriptiveStatistics heels =
        new DescriptiveStatistics(
            Arrays.stream(Readings.known(tangents)).map(Math::atan).toArray());
    double uncertainty = Math.hypot(heels.getStandardDeviation(), test.errors().heel());
    return new MoveResult(
        move.number(),
        move.moment(),
        Arrays.stream(tangents).boxed().toList(),
        heels.getMean(),
        heels.getN() > 1 || uncertainty > 0 ? uncertainty : Double.NaN,
        Arrays.stream(changes).map(change -> ratio(lever, change)).boxed().toList(),
        ratio(lever, Arrays.stream(Readings.known(changes)).average().orElse(Double.NaN)),
        IntStream.range(0, tangents.length)
            .filter(p -> flagged[p][m])
            .mapToObj(p -> p + 1)
            .toList());
  }

  private static double ratio(double lever, double change) {
    return change == 0 ? Double.NaN : lever / change;
  }
}
