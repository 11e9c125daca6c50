package hullfront.engine.front;

import java.util.Arrays;
import java.util.List;

/** Chooses an evenly spread subset of a front: the extremes, then always the farthest point. */
final class Thinning {
  private Thinning() {}

  static boolean[] choose(List<double[]> front, int size) {
    List<double[]> points = Scale.of(front).apply(front);
    boolean[] chosen = new boolean[points.size()];
    double[] gap = new double[points.size()];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    int objective = 0;
    int farthest = 0;
    for (int count = 0; count < size; ) {
      int next = objective < points.get(0).length ? best(front, objective++) : farthest;
      if (chosen[next]) {
        continue;
      }
      chosen[next] = true;
      gap[next] = -1;
      count++;
      double[] added = points.get(next);
      double widest = -1;
      for (int i = 0; i < gap.length; i++) {
        gap[i] = Math.min(gap[i], squaredDistance(points.get(i), added));
        if (gap[i] > widest) {
          widest = gap[i];
          farthest = i;
        }
      }
    }
    return chosen;
  }

  private static int best(List<double[]> points, int objective) {
    int best = 0;
    for (int i = 1; i < points.size(); i++) {
      best = points.get(i)[objective] < points.get(best)[objective] ? i : best;
    }
    return best;
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < one.length; k++) {
      sum += (one[k] - other[k]) * (one[k] - other[k]);
    }
    return sum;
  }
}
