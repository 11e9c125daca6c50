package hullfront.engine.search;

import java.util.Arrays;
import java.util.List;

/**
 * Each point's least lead over the points chosen so far, negative where one of them dominates it.
 * This is the inner loop of {@code auto}, so each objective is an array that the JIT can vectorise.
 */
final class Leads {
  // Of two points that lead equally in one objective, the one better in the rest must win.
  private static final double TIE_WEIGHT = 1e-5;
  // An objective that has hardly varied so far puts a newcomer far off the scale, and must not
  // outweigh the others.
  private static final double FAR = 100;

  private final double[][] columns;
  private final double[] leads;
  private final double[] overLast;

  Leads(List<double[]> points) {
    columns = new double[points.get(0).length][points.size()];
    for (int i = 0; i < points.size(); i++) {
      double[] point = points.get(i);
      double sum = 0;
      for (double value : point) {
        sum += Vectors.clamp(value, -FAR, FAR);
      }
      for (int k = 0; k < point.length; k++) {
        columns[k][i] = point[k] + TIE_WEIGHT * sum;
      }
    }
    leads = new double[points.size()];
    overLast = new double[points.size()];
    Arrays.fill(leads, Double.POSITIVE_INFINITY);
  }

  /** Returns a point's lead; minus infinity once it, or one equal to it, is chosen. */
  double of(int point) {
    return leads[point];
  }

  int extreme(int objective) {
    double[] column = columns[objective];
    int best = 0;
    for (int i = 1; i < column.length; i++) {
      best = column[i] < column[best] ? i : best;
    }
    return best;
  }

  /** Returns the point with the greatest lead, or -1 if none is left. */
  int greatest() {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < leads.length; i++) {
      if (leads[i] > most) {
        most = leads[i];
        best = i;
      }
    }
    return best;
  }

  void choose(int point) {
    Arrays.fill(overLast, Double.NEGATIVE_INFINITY);
    for (double[] column : columns) {
      raise(overLast, column[point], column);
    }
    for (int i = 0; i < leads.length; i++) {
      double lead = overLast[i];
      if (lead <= leads[i]) {
        leads[i] = lead == 0 ? Double.NEGATIVE_INFINITY : lead;
      }
    }
    leads[point] = Double.NEGATIVE_INFINITY;
  }

  private static void raise(double[] most, double chosen, double[] column) {
    for (int i = 0; i < most.length; i++) {
      most[i] = Math.max(most[i], chosen - column[i]);
    }
  }
}
