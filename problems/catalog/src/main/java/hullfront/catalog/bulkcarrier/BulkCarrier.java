package hullfront.catalog.bulkcarrier;

import hullfront.catalog.ship.ShipProblem;
import hullfront.engine.problem.Declaration;
import hullfront.engine.problem.Inputs;
import hullfront.engine.problem.Scores;
import hullfront.naval.NavalException;
import java.util.function.Supplier;

/**
 * A single-screw bulk carrier. {@link In} lists the inputs, {@link Spiral} sizes the ship, {@link
 * Concept} works it out, and {@link Out}, {@link Checks} and {@link Handling} score it.
 */
public final class BulkCarrier implements ShipProblem {
  private static final Out OUTPUTS = new Out();
  private static final Checks CHECKS = new Checks();
  private static final Handling HANDLING = new Handling();
  private static final Declaration DECLARATION = In.D.build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Scores evaluate(Inputs inputs) {
    return details(inputs).scores();
  }

  @Override
  public Sizing details(Inputs inputs) {
    return new Sizing(attempt(() -> new Concept(inputs)));
  }

  static Scores score(Concept concept) {
    return attempt(
        () -> {
          var scores = new Scores(DECLARATION);
          OUTPUTS.record(concept, scores);
          CHECKS.judge(concept, scores);
          HANDLING.judge(concept, scores);
          return scores;
        });
  }

  private static <T> T attempt(Supplier<T> work) {
    try {
      return work.get();
    } catch (NavalException e) {
      throw ShipProblem.failure(e);
    }
  }
}
