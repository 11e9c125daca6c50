package hullfront.naval.inclining;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Fits moment/Δ = GM·tan φ + excess(tan φ) + c, with one GM and a zero c for each pendulum.
 *
 * <p>The errors are in the heels, not the moments, so the residuals are made orthogonal to the
 * moments. With no excess that is least squares of tan φ on moment. With one, unlike a fit of heel,
 * it still has one answer when GM is zero or negative.
 */
final class LeverFit {
  static final DoubleUnaryOperator STRAIGHT = tangent -> 0;

  private final Readings readings;
  private final DoubleUnaryOperator excess;

  // By pendulum, the means of lever, tangent and lever less excess.
  private final double[] meanLever;
  private final double[] meanTangent;
  private final double[] meanNet;
  private double leverSquares;
  private double leverByTangent;
  private int count;
  private int pendulums;
  private final double gm;

  LeverFit(Readings readings, DoubleUnaryOperator excess) {
    this.readings = readings;
    this.excess = excess;
    meanLever = new double[readings.pendulums()];
    meanTangent = new double[meanLever.length];
    meanNet = new double[meanLever.length];
    double leverByNet = 0;
    for (int p = 0; p < meanLever.length; p++) {
      findMeans(p);
      for (int m = 0; m < readings.moves(); m++) {
        if (isRead(p, m)) {
          double x = arm(p, m);
          leverSquares += x * x;
          leverByTangent += x * (tangent(p, m) - meanTangent[p]);
          leverByNet += x * (net(p, m) - meanNet[p]);
        }
      }
    }
    gm = leverByNet / leverByTangent;
  }

  double gm() {
    return gm;
  }

  /** Returns the lever that the fit gives for a tangent, m, at the pendulums' mean zero. */
  double lever(double tangent) {
    double[] zeros = new double[meanNet.length];
    Arrays.setAll(zeros, p -> meanNet[p] - gm * meanTangent[p]);
    return gm * tangent
        + excess.applyAsDouble(tangent)
        + Arrays.stream(Readings.known(zeros)).average().orElse(0);
  }

  /** Returns by how much a tangent, fitted or not, exceeds the fit at a pendulum and a move. */
  double residual(int p, int m, double tangent) {
    double net = readings.levers()[m] - excess.applyAsDouble(tangent);
    return (gm * (tangent - meanTangent[p]) - (net - meanNet[p])) / stiffness(tangent);
  }

  int freedom() {
    return count - pendulums - 1;
  }

  /** Returns the readings' standard deviation about the fit, as a tangent; NaN if none is spare. */
  double scatter() {
    double squares = 0;
    for (int p = 0; p < meanLever.length; p++) {
      for (int m = 0; m < readings.moves(); m++) {
        squares += isRead(p, m) ? Math.pow(residual(p, m, tangent(p, m)), 2) : 0;
      }
    }
    return freedom() > 0 ? Math.sqrt(squares / freedom()) : Double.NaN;
  }

  /** Returns the variance of the fit at a move, in units of that of one reading. */
  double leverage(int p, int m) {
    return (double) pendulums / count + arm(p, m) * arm(p, m) / leverSquares;
  }

  /** Returns GM's standard error if each reading has its own error of this size, as a tangent. */
  double errorFrom(double readingError) {
    double squares = 0;
    for (int p = 0; p < meanLever.length; p++) {
      for (int m = 0; m < readings.moves(); m++) {
        squares += Math.pow(influence(p, m), 2);
      }
    }
    return readingError * Math.sqrt(squares);
  }

  /**
   * Returns the half-width of GM's 95 % interval from the scatter, or NaN. A gust or a taut line
   * moves all pendulums alike, so the moves' mean residuals are judged too, and the wider counts.
   */
  double interval() {
    double squares = 0;
    double influences = 0;
    int moves = 0;
    for (int m = 0; m < readings.moves(); m++) {
      double residuals = 0;
      double influence = 0;
      int read = 0;
      for (int p = 0; p < meanLever.length; p++) {
        if (isRead(p, m)) {
          residuals += residual(p, m, tangent(p, m));
          influence += influence(p, m);
          read++;
        }
      }
      if (read > 0) {
        squares += Math.pow(residuals / read, 2);
        influences += influence * influence;
        moves++;
      }
    }
    if (moves <= 2) {
      return Double.NaN;
    }
    double byMove = student(moves - 2, 0.05) * Math.sqrt(squares / (moves - 2) * influences);
    return freedom() < 1
        ? byMove
        : Math.max(byMove, student(freedom(), 0.05) * errorFrom(scatter()));
  }

  /** Returns the size that Student's t exceeds, either way, with the given chance. */
  static double student(int freedom, double chance) {
    return new TDistribution(null, freedom).inverseCumulativeProbability(1 - chance / 2);
  }

  /** The change of GM for a unit error in one tangent. */
  private double influence(int p, int m) {
    return isRead(p, m) ? arm(p, m) * stiffness(tangent(p, m)) / leverByTangent : 0;
  }

  /** The lever's slope against the tangent; near a loll, no less than half its mean. */
  private double stiffness(double tangent) {
    double h = 1e-4;
    double slope =
        gm + (excess.applyAsDouble(tangent + h) - excess.applyAsDouble(tangent - h)) / (2 * h);
    double mean = leverSquares / leverByTangent;
    return slope / mean > 0.5 ? slope : mean / 2;
  }

  private void findMeans(int p) {
    int read = 0;
    for (int m = 0; m < readings.moves(); m++) {
      if (isRead(p, m)) {
        meanLever[p] += readings.levers()[m];
        meanTangent[p] += tangent(p, m);
        meanNet[p] += net(p, m);
        read++;
      }
    }
    meanLever[p] /= read;
    meanTangent[p] /= read;
    meanNet[p] /= read;
    count += read;
    pendulums += read > 0 ? 1 : 0;
  }

  private boolean isRead(int p, int m) {
    return !Double.isNaN(tangent(p, m));
  }

  private double tangent(int p, int m) {
    return readings.tangents()[p][m];
  }

  private double net(int p, int m) {
    return readings.levers()[m] - excess.applyAsDouble(tangent(p, m));
  }

  private double arm(int p, int m) {
    return readings.levers()[m] - meanLever[p];
  }
}
