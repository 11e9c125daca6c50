package hullfront.catalog.bulkcarrier;

import hullfront.engine.problem.Inputs;
import hullfront.engine.problem.Scores;
import java.util.List;

/** Shorthand for the tests of this package. */
final class Briefs {
  static final BulkCarrier PROBLEM = new BulkCarrier();

  private Briefs() {}

  /** Returns the defaults with settings such as "speed_kn=12 steel_method=murray". */
  static Inputs inputs(String settings) {
    Inputs inputs = PROBLEM.declaration().defaults();
    for (String setting : settings.split(" ", -1)) {
      String[] parts = setting.split("=", -1);
      if (parts.length == 2) {
        inputs =
            parts[1].matches("[-0-9.]+")
                ? inputs.with(parts[0], Double.parseDouble(parts[1]))
                : inputs.with(parts[0], parts[1]);
      }
    }
    return inputs;
  }

  static Scores score(String settings) {
    return PROBLEM.evaluate(inputs(settings));
  }

  static List<String> failed(Scores scores) {
    return scores.verdicts().stream().filter(v -> !v.passed()).map(v -> v.check().name()).toList();
  }
}
