package hullfront.engine.search;

import hullfront.engine.front.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.core.population.ReferencePointNondominatedSortingPopulation;
import org.moeaframework.util.weights.NormalBoundaryDivisions;

/**
 * The populations of GDE3 and NSGA-III, ranked on plain arrays. The library's own compare every
 * pair of members again after each removal, at 20 to 70 µs an evaluation.
 */
final class MoeaPopulations {
  private MoeaPopulations() {}

  /** Keeps the best ranks, and drops the most crowded of the last rank one at a time. */
  static final class Pruned extends NondominatedSortingPopulation {
    /** Only pruning reads ranks, and it finds its own. */
    @Override
    public void update() {}

    @Override
    public void prune(int size) {
      List<Solution> members = List.copyOf(asList());
      if (members.size() <= size) {
        return;
      }
      int[] ranks = ranks(members);
      int last = Arrays.stream(ranks).sorted().toArray()[size - 1];
      List<Solution> kept = new ArrayList<>();
      List<Solution> contested = new ArrayList<>();
      for (int i = 0; i < ranks.length; i++) {
        if (ranks[i] <= last) {
          (ranks[i] < last ? kept : contested).add(members.get(i));
        }
      }
      kept.addAll(leastCrowded(contested, size - kept.size()));
      clear();
      addAll(kept);
    }
  }

  /** Leaves the niches to the library. Removing the last ranks changes no other rank. */
  static final class Niched extends ReferencePointNondominatedSortingPopulation {
    private boolean ranked;

    Niched(int objectives, NormalBoundaryDivisions divisions) {
      super(objectives, divisions);
    }

    @Override
    public void truncate(int size, Comparator<? super Solution> comparator) {
      ranked = false;
      super.truncate(size, comparator);
    }

    @Override
    public void update() {
      if (!ranked) {
        ranked = true;
        List<Solution> members = List.copyOf(asList());
        int[] ranks = ranks(members);
        for (int i = 0; i < ranks.length; i++) {
          Rank.setAttribute(members.get(i), ranks[i]);
        }
      }
    }
  }

  /** Returns Deb's ranks, in which less violation comes first. */
  private static int[] ranks(List<Solution> members) {
    double[][] points = members.stream().map(Solution::getObjectiveValues).toArray(double[][]::new);
    double[] violations = members.stream().mapToDouble(s -> s.getConstraintValue(0)).toArray();
    // In this order a member can be dominated only by those before it.
    int[] order =
        sorted(
            points.length,
            Comparator.<Integer>comparingDouble(i -> violations[i])
                .thenComparing(i -> points[i], Arrays::compare));
    int[] ranks = new int[points.length];
    for (int i = 0; i < order.length; i++) {
      int one = order[i];
      for (int j = i - 1; j >= 0; j--) {
        int other = order[j];
        if (ranks[other] >= ranks[one]
            && (violations[other] < violations[one]
                || (Fronts.covers(points[other], points[one])
                    && !Arrays.equals(points[other], points[one])))) {
          ranks[one] = ranks[other] + 1;
        }
      }
    }
    return ranks;
  }

  private static List<Solution> leastCrowded(List<Solution> front, int size) {
    int count = front.size();
    Neighbours[] axes = new Neighbours[front.get(0).getNumberOfObjectives()];
    Arrays.setAll(
        axes,
        k -> new Neighbours(front.stream().mapToDouble(s -> s.getObjectiveValue(k)).toArray()));
    boolean[] dropped = new boolean[count];
    for (int left = count; left > size; left--) {
      int tightest = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        double room = 0;
        for (Neighbours axis : axes) {
          room += axis.gaps[i];
        }
        if (!dropped[i] && room <= least) {
          least = room;
          tightest = i;
        }
      }
      dropped[tightest] = true;
      for (Neighbours axis : axes) {
        axis.remove(tightest);
      }
    }
    return IntStream.range(0, count).filter(i -> !dropped[i]).mapToObj(front::get).toList();
  }

  private static int[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(i -> i).toArray();
  }

  /** Members linked in the order of one objective; -1 lies beyond either end. */
  private static final class Neighbours {
    /** Between each member's two neighbours, as a share of the range; infinite at the ends. */
    final double[] gaps;

    private final double[] values;
    private final int[] below;
    private final int[] above;
    private final double range;

    Neighbours(double[] values) {
      this.values = values;
      int[] order = sorted(values.length, Comparator.comparingDouble(i -> values[i]));
      range = values[order[order.length - 1]] - values[order[0]];
      gaps = new double[order.length];
      below = new int[order.length];
      above = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        below[order[i]] = i > 0 ? order[i - 1] : -1;
        above[order[i]] = i + 1 < order.length ? order[i + 1] : -1;
        measure(order[i]);
      }
    }

    void remove(int member) {
      if (below[member] >= 0) {
        above[below[member]] = above[member];
        measure(below[member]);
      }
      if (above[member] >= 0) {
        below[above[member]] = below[member];
        measure(above[member]);
      }
    }

    private void measure(int member) {
      if (range > 0 && Double.isFinite(range)) {
        gaps[member] =
            below[member] < 0 || above[member] < 0
                ? Double.POSITIVE_INFINITY
                : (values[above[member]] - values[below[member]]) / range;
      }
    }
  }
}
