package hullfront.catalog.senyang;

import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.engine.problem.DesignFailure;
import hullfront.engine.problem.Scores;
import hullfront.engine.problem.Verdict;
import hullfront.testing.Prerequisites;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SenYangTest {
  private final SenYang problem = new SenYang();

  @Test
  void givesThePublishedOptimaAtTheirDesigns() {
    assertThat(score(193.86, 32.31, 15.7286, 11.71, 14, 0.68088).get("cost_per_t"))
        .isCloseTo(8.377, within(0.0005));
    assertThat(score(150.726, 25.121, 13.8414, 10.389, 14, 0.75).get("lightship_t"))
        .isCloseTo(5240.3, within(0.05));
    assertThat(score(222.49, 32.31, 15.7286, 11.71, 18, 0.75).get("annual_cargo_t"))
        .isCloseTo(700_553, within(0.5));
  }

  @Test
  void agreesWithAnIndependentFrontWhoseEveryPointTouchesAConstraint() {
    for (var row : Prerequisites.referenceRows("ships/senyang_front_computed.csv")) {
      Scores scores =
          score(
              Stream.of("L", "B", "D", "T", "Vk", "Cb")
                  .mapToDouble(column -> parseDouble(row.get(column)))
                  .toArray());
      for (String name : new String[] {"cost_per_t", "lightship_t", "annual_cargo_t"}) {
        assertThat(scores.get(name)).isCloseTo(parseDouble(row.get(name)), withinPercentage(1e-4));
      }
      assertThat(scores.verdicts().stream().mapToDouble(Verdict::margin).min().orElseThrow())
          .isCloseTo(0, within(1e-5));
    }
  }

  @Test
  void theDefaultShipIsFeasible() {
    assertThat(problem.evaluate(problem.declaration().defaults()).verdicts())
        .hasSize(9)
        .allMatch(Verdict::passed);
  }

  @Test
  void aShipHeavierThanItsDisplacementFailsWithAReason() {
    assertThatThrownBy(() -> score(270, 20, 25, 1, 14, 0.63))
        .isInstanceOf(DesignFailure.class)
        .hasMessageContaining("no weight for cargo");
  }

  private Scores score(double... design) {
    var declaration = problem.declaration();
    return problem.evaluate(
        declaration.defaults().with(declaration.inputs().subList(0, 6), design));
  }
}
