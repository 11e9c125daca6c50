package hullfront.naval.offsets;

import hullfront.naval.offsets.Girth.Corner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Which place on one section runs into which on the next: keel into keel, chine into chine, deck
 * into deck, and evenly between them.
 */
final class Correspondence {
  /** Corners further apart than this share of the girth are not on one line. */
  private static final double REACH = 0.35;

  private final double[] aft;
  private final double[] forward;

  /** Pairs the corners in order, for the best likeness in all, as in aligning two sequences. */
  Correspondence(Girth aftSection, Girth forwardSection) {
    List<Corner> a = aftSection.corners;
    List<Corner> b = forwardSection.corners;
    double[][] best = new double[a.size() + 1][b.size() + 1];
    for (int i = 1; i <= a.size(); i++) {
      for (int j = 1; j <= b.size(); j++) {
        double paired = best[i - 1][j - 1] + likeness(a.get(i - 1), b.get(j - 1));
        best[i][j] = Math.max(paired, Math.max(best[i - 1][j], best[i][j - 1]));
      }
    }
    Deque<double[]> pairs = new ArrayDeque<>();
    pairs.push(new double[] {1, 1});
    for (int i = a.size(), j = b.size(); i > 0 && j > 0; ) {
      if (best[i][j] == best[i - 1][j]) {
        i--;
      } else if (best[i][j] == best[i][j - 1]) {
        j--;
      } else {
        pairs.push(new double[] {a.get(--i).place(), b.get(--j).place()});
      }
    }
    pairs.push(new double[] {0, 0});
    aft = pairs.stream().mapToDouble(pair -> pair[0]).toArray();
    forward = pairs.stream().mapToDouble(pair -> pair[1]).toArray();
  }

  private static double likeness(Corner a, Corner b) {
    double nearness = REACH - Math.abs(a.place() - b.place());
    return a.turn() * b.turn() > 0
        ? nearness * Math.min(Math.abs(a.turn()), Math.abs(b.turn()))
        : 0;
  }

  double toForward(double aftPlace) {
    return FairCurve.linear(aft, forward, aftPlace);
  }

  double toAft(double forwardPlace) {
    return FairCurve.linear(forward, aft, forwardPlace);
  }
}
