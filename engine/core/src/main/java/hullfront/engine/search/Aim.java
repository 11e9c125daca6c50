package hullfront.engine.search;

import hullfront.engine.front.Scale;
import java.util.Arrays;

/**
 * What one refinement minimises: the most by which any chosen objective exceeds a target. One
 * chosen objective leads to an extreme of the front, and all of them to the front near the target.
 */
final class Aim {
  /** The weight of every objective beside that, so that no tie is settled at a needless loss. */
  static final double TIE_WEIGHT = 1e-4;

  final Scale scale;

  /** On the scale; infinite for an objective that is not chosen. */
  final double[] target;

  Aim(Scale scale, double[] target) {
    this.scale = scale;
    this.target = target;
  }

  static Aim extreme(Scale scale, int objectives, int objective) {
    double[] target = new double[objectives];
    Arrays.fill(target, Double.POSITIVE_INFINITY);
    target[objective] = 0;
    return new Aim(scale, target);
  }

  /** Returns the largest excess, from values that start with the scaled objectives. */
  double excess(double[] values) {
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < target.length; k++) {
      most = Math.max(most, values[k] - target[k]);
    }
    return most;
  }

  double cost(double[] values) {
    double sum = 0;
    for (int k = 0; k < target.length; k++) {
      sum += values[k];
    }
    return excess(values) + TIE_WEIGHT * sum;
  }

  /** Returns a design's scaled objectives, followed by its margins. */
  double[] values(Candidate candidate) {
    double[] values =
        Arrays.copyOf(scale.apply(candidate.point), target.length + candidate.margins.length);
    System.arraycopy(candidate.margins, 0, values, target.length, candidate.margins.length);
    return values;
  }
}
