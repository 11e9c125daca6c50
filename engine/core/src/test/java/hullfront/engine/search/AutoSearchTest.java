package hullfront.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hullfront.engine.front.Indicators;
import hullfront.engine.problem.DesignFailure;
import hullfront.engine.problem.Problem;
import hullfront.engine.study.Algorithm;
import hullfront.engine.study.Evaluation;
import hullfront.engine.study.Settings;
import hullfront.engine.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoSearchTest {
  // The box up to the reference point, less an eighth of the unit ball.
  private static final double SPHERE_HYPERVOLUME = 1.1 * 1.1 * 1.1 - Math.PI / 6;

  private static List<double[]> front(Study.Builder builder, Settings settings) {
    Study study = builder.settings(settings).build();
    return new Search(study).run().front().stream().map(study::point).toList();
  }

  private static List<double[]> front(Study.Builder builder, int evaluations, long seed) {
    return front(builder, Settings.DEFAULT.withEvaluations(evaluations).withSeed(seed));
  }

  private static double squaresAbout(double centre, double[] x) {
    return Arrays.stream(x).map(v -> (v - centre) * (v - centre)).sum();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsTheCornerWhereCurvedRequirementsMeet(long seed) {
    // Hock and Schittkowski's problem 71, whose equality holds anyway as an upper limit.
    Study.Builder study =
        Benches.unit(
            4,
            1,
            2,
            unit -> {
              double[] x = Arrays.stream(unit).map(v -> 1 + 4 * v).toArray();
              return new double[] {
                x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
                x[0] * x[1] * x[2] * x[3] / 25 - 1,
                1 - squaresAbout(0, x) / 40
              };
            });
    assertThat(front(study, 1000, seed).get(0)[0]).isCloseTo(17.0140173, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsAFeasibleRegionTooSmallToHitByChance(long seed) {
    // A ball of radius 0.02 in eight dimensions fills 1e-13 of the cube.
    Study.Builder study =
        Benches.unit(8, 2, 1, x -> new double[] {x[0], x[1], 0.02 * 0.02 - squaresAbout(0.3, x)});
    List<double[]> front = front(study, 2000, seed);
    assertThat(front.get(0)[0]).isCloseTo(0.28, within(1e-4));
    assertThat(front.get(front.size() - 1)[1]).isCloseTo(0.28, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void leavesTheLocalFrontsOfAMultimodalProblem(long seed) {
    // ZDT4 in five variables, its optimum moved off the centre. The next front ends at f1 = 0.13.
    Study.Builder study =
        Benches.unit(
            5,
            2,
            0,
            x -> {
              double g =
                  Arrays.stream(x, 1, 5)
                      .map(v -> 10 * (v - 0.37))
                      .map(v -> v * v + 10 - 10 * Math.cos(4 * Math.PI * v))
                      .sum();
              return new double[] {x[0], 1 + g - Math.sqrt(x[0] * (1 + g))};
            });
    assertThat(Indicators.hypervolume(front(study, 12_000, seed)))
        .isGreaterThan(0.99 * (1.21 - 1.0 / 3));
  }

  @Test
  void copesWithNoiseAndARegionThatFails() {
    Study.Builder study =
        Benches.unit(
            4,
            1,
            0,
            x -> {
              if (x[0] < 0.45) {
                throw new DesignFailure("capsizes", "Too narrow");
              }
              double noise = 1e-4 * new Random(Arrays.hashCode(x)).nextDouble();
              return new double[] {squaresAbout(0.4, x) + noise};
            });
    assertThat(front(study, 2000, 1).get(0)[0]).isCloseTo(0.05 * 0.05, within(2e-4));
  }

  @Test
  void refinesMoreVariablesThanOneStepCanMove() {
    Study.Builder study = Benches.unit(100, 1, 0, x -> new double[] {squaresAbout(0.3, x)});
    assertThat(front(study, 8000, 1).get(0)[0]).isLessThan(0.01);
  }

  @Test
  void neverFallsShortOfTheBaseline() {
    Problem needle = Benches.problem(1, 1, 0, x -> new double[] {x[0] == 0.123 ? 0 : 1});
    Study study =
        Study.builder(needle)
            .inputs(needle.declaration().defaults().with("x0", 0.123))
            .real("x0", 0, 1)
            .minimise("f0")
            .settings(Settings.DEFAULT.withEvaluations(50))
            .build();
    assertThat(new Search(study).run().front()).extracting(Evaluation::id).containsExactly(1L);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "NSGA2", "NSGA3", "GDE3", "MOEAD", "JENETICS"})
  void everyLearningAlgorithmNearsTheSphere(Algorithm algorithm) {
    Settings settings = Settings.DEFAULT.withAlgorithm(algorithm).withEvaluations(6000);
    // Three hundred designs on the sphere itself cover about 97 % of what all of it does.
    assertThat(Indicators.hypervolume(front(Benches.sphere(8), settings)))
        .isBetween(0.92 * SPHERE_HYPERVOLUME, SPHERE_HYPERVOLUME);
  }
}
