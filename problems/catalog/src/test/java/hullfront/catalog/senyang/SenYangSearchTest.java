package hullfront.catalog.senyang;

import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.engine.front.Indicators;
import hullfront.engine.front.Scale;
import hullfront.engine.problem.Input;
import hullfront.engine.search.Search;
import hullfront.engine.study.Settings;
import hullfront.engine.study.Study;
import hullfront.testing.Prerequisites;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default search on the one ship problem whose front is known. */
class SenYangSearchTest {
  private static final double[] PUBLISHED_OPTIMA = {8.377, 5240.3, -700_553};

  private static List<double[]> front(int evaluations, long seed) {
    SenYang problem = new SenYang();
    Study.Builder builder = Study.builder(problem);
    for (Input input : problem.declaration().inputs()) {
      input.usual().ifPresent(range -> builder.real(input.name(), range.min(), range.max()));
    }
    Study study =
        builder
            .minimise("cost_per_t")
            .minimise("lightship_t")
            .maximise("annual_cargo_t")
            .settings(Settings.DEFAULT.withEvaluations(evaluations).withSeed(seed))
            .build();
    return new Search(study).run().front().stream().map(study::point).toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsThePublishedOptimaInTwoThousandEvaluations(long seed) {
    Scale found = Scale.of(front(2000, seed));
    IntStream.range(0, 3)
        .forEach(
            k ->
                assertThat(found.valueAt(k, 0))
                    .isCloseTo(PUBLISHED_OPTIMA[k], withinPercentage(0.1)));
  }

  @ParameterizedTest
  @CsvSource({"2000, 1, 0.92", "2000, 2, 0.92", "20000, 1, 0.99", "20000, 2, 0.99"})
  void nearsTheFrontComputedByAnotherMethod(int evaluations, long seed, double share) {
    List<double[]> reference =
        Prerequisites.referenceRows("ships/senyang_front_computed.csv").stream()
            .map(
                row ->
                    new double[] {
                      parseDouble(row.get("cost_per_t")),
                      parseDouble(row.get("lightship_t")),
                      -parseDouble(row.get("annual_cargo_t"))
                    })
            .toList();
    Scale scale = Scale.of(reference);
    assertThat(Indicators.hypervolume(scale.apply(front(evaluations, seed))))
        .isGreaterThan(share * Indicators.hypervolume(scale.apply(reference)));
  }
}
