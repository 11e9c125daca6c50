package hullfront.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.util.weights.NormalBoundaryDivisions;

/** The library's own populations are the oracle. */
class MoeaPopulationsTest {
  private static List<Solution> solutions(long seed, double depth) {
    Random random = new Random(seed);
    List<Solution> solutions = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      Solution solution = new Solution(0, 3, 1);
      double x = random.nextDouble();
      double y = random.nextDouble();
      solution.setObjectiveValues(new double[] {x, y, depth * random.nextDouble() - x - y});
      solution.setConstraintValue(0, i % 5 == 0 ? random.nextDouble() : 0);
      solutions.add(solution);
    }
    return solutions;
  }

  @Property(tries = 30, seed = "5")
  void prunesToTheSameMembers(@ForAll long seed, @ForAll @IntRange(min = 10, max = 48) int size) {
    List<Solution> solutions = solutions(seed, 0);
    NondominatedSortingPopulation ours = new MoeaPopulations.Pruned();
    NondominatedSortingPopulation theirs = new NondominatedSortingPopulation(solutions);
    ours.addAll(solutions);
    ours.prune(size);
    theirs.prune(size);
    assertThat(ours.asList()).containsExactlyInAnyOrderElementsOf(theirs.asList());
  }

  @Property(tries = 30, seed = "6")
  void givesTheSameRanks(@ForAll long seed) {
    NondominatedSortingPopulation ours =
        new MoeaPopulations.Niched(3, new NormalBoundaryDivisions(4));
    ours.addAll(solutions(seed, 3));
    NondominatedSortingPopulation theirs = new NondominatedSortingPopulation(solutions(seed, 3));
    for (int i = 0; i < theirs.size(); i++) {
      assertThat(Rank.getAttribute(ours.get(i))).isEqualTo(Rank.getAttribute(theirs.get(i)));
    }
  }
}
