package hullfront.naval.trials;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Splits a rudder record into the periods for which one angle was held. */
final class Holds {
  private static final double SMALLEST_STEP = Math.toRadians(0.2);
  private static final int MOST_SAMPLES = 20_000;

  /** An angle, rad, held from one time to another, s. */
  record Hold(double angle, double start, double end) {
    double duration() {
      return end - start;
    }
  }

  private Holds() {}

  static List<Hold> of(Series rudder) {
    List<Hold> holds = new ArrayList<>();
    if (isOneRowPerAngle(rudder)) {
      for (int i = 0; i < rudder.size(); i++) {
        holds.add(new Hold(rudder.value(i), rudder.time(i), rudder.time(i)));
      }
      return holds;
    }
    List<Hold> pieces = pieces(rudder);
    // The rudder's travel between two angles comes out as short pieces.
    double usual = typicalDuration(pieces);
    for (Hold piece : pieces) {
      if (piece.duration() < 0.1 * usual) {
        continue;
      }
      Hold last = holds.isEmpty() ? null : holds.get(holds.size() - 1);
      if (last != null && Math.abs(last.angle() - piece.angle()) < SMALLEST_STEP) {
        holds.set(holds.size() - 1, new Hold(piece.angle(), last.start(), piece.end()));
      } else {
        holds.add(piece);
      }
    }
    return holds;
  }

  private static boolean isOneRowPerAngle(Series rudder) {
    int moves = 0;
    for (int i = 1; i < rudder.size(); i++) {
      moves += Math.abs(rudder.value(i) - rudder.value(i - 1)) > 2 * SMALLEST_STEP ? 1 : 0;
    }
    return rudder.size() <= 200 && moves > 0.7 * rudder.size();
  }

  /** Binary segmentation: cut wherever the means on the two sides differ by more than noise. */
  private static List<Hold> pieces(Series rudder) {
    int stride = 1 + rudder.size() / MOST_SAMPLES;
    int count = (rudder.size() - 1) / stride + 1;
    double[] sums = new double[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + rudder.value(i * stride);
    }
    double chance = 5 * rudder.noise();
    List<Hold> pieces = new ArrayList<>();
    Deque<int[]> open = new ArrayDeque<>();
    open.push(new int[] {0, count});
    while (!open.isEmpty()) {
      int[] range = open.pop();
      int from = range[0];
      int to = range[1];
      int cut = -1;
      double strongest = chance;
      for (int i = from + 1; i < to; i++) {
        double step =
            Math.abs((sums[i] - sums[from]) / (i - from) - (sums[to] - sums[i]) / (to - i));
        double strength = step * Math.sqrt((double) (i - from) * (to - i) / (to - from));
        if (step >= SMALLEST_STEP && strength > strongest) {
          strongest = strength;
          cut = i;
        }
      }
      if (cut < 0) {
        int first = from * stride;
        int last = (to - 1) * stride;
        pieces.add(new Hold(rudder.median(first, last), rudder.time(first), rudder.time(last)));
      } else {
        open.push(new int[] {cut, to});
        open.push(new int[] {from, cut});
      }
    }
    return pieces;
  }

  /** Returns the duration under which the pieces make up a quarter of the whole time. */
  private static double typicalDuration(List<Hold> pieces) {
    double left = pieces.stream().mapToDouble(Hold::duration).sum() / 4;
    for (Hold piece : pieces.stream().sorted(Comparator.comparingDouble(Hold::duration)).toList()) {
      left -= piece.duration();
      if (left <= 0) {
        return piece.duration();
      }
    }
    return 0;
  }
}
