package hullfront.engine.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IndicatorsTest {
  private static final List<double[]> CORNERS = List.of(new double[] {0, 1}, new double[] {1, 0});
  private static final List<double[]> MIDDLE = List.<double[]>of(new double[] {0.3, 0.4});

  @Test
  void hypervolumeOfRectangles() {
    assertThat(Indicators.hypervolume(MIDDLE)).isCloseTo(0.8 * 0.7, within(1e-12));
    assertThat(Indicators.hypervolume(CORNERS)).isCloseTo(2 * 0.11 - 0.01, within(1e-12));
    assertThat(Indicators.hypervolume(List.<double[]>of(new double[] {0, 1.2}))).isZero();
    assertThat(Indicators.hypervolume(List.of())).isZero();
  }

  @Test
  void distancesCountOnlyWhereTheFrontIsWorse() {
    assertThat(Indicators.igdPlus(MIDDLE, CORNERS)).isCloseTo((0.3 + 0.4) / 2, within(1e-12));
    assertThat(Indicators.igdPlus(MIDDLE, List.<double[]>of(new double[2]))).isEqualTo(0.5);
    assertThat(Indicators.epsilon(MIDDLE, CORNERS)).isEqualTo(0.4);
    assertThat(Indicators.epsilon(CORNERS, MIDDLE)).isCloseTo(0.6, within(1e-12));
    assertThat(Indicators.epsilon(CORNERS, CORNERS)).isZero();
  }

  @Test
  void coverageCountsDominatedAndEqualPoints() {
    List<double[]> other = List.of(new double[] {0.3, 0.4}, new double[] {1, 1}, CORNERS.get(0));
    assertThat(Indicators.coverage(MIDDLE, other)).isEqualTo(2.0 / 3);
  }

  @Property(tries = 60, seed = "3")
  void hypervolumeAgreesWithInclusionAndExclusion(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int dimension) {
    List<double[]> points =
        FrontsTest.coarse(seed, 8, dimension, 5).stream()
            .map(p -> Arrays.stream(p).map(x -> x / 4).toArray())
            .toList();
    double expected = 0;
    for (int subset = 1; subset < 1 << points.size(); subset++) {
      double common = Integer.bitCount(subset) % 2 == 1 ? 1 : -1;
      for (int k = 0; k < dimension; k++) {
        double worst = 0;
        for (int i = 0; i < points.size(); i++) {
          worst = (subset >> i & 1) == 1 ? Math.max(worst, points.get(i)[k]) : worst;
        }
        common *= 1.1 - worst;
      }
      expected += common;
    }
    assertThat(Indicators.hypervolume(points)).isCloseTo(expected, within(1e-12));
    assertThat(Indicators.estimatedHypervolume(points, 50_000))
        .isCloseTo(expected, withinPercentage(5));
  }
}
