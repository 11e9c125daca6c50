package hullfront.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The sheet that a problem fills in for one design. An output left out was not computed; a check
 * left out does not apply to this design. A value that is not finite fails the design.
 */
public final class Scores {
  private final Declaration declaration;
  private final double[] values;
  private final @Nullable Verdict[] verdicts;
  private final List<String> notes = new ArrayList<>();

  /** Starts an empty sheet. */
  public Scores(Declaration declaration) {
    this.declaration = declaration;
    values = new double[declaration.outputs().size()];
    Arrays.fill(values, Double.NaN);
    verdicts = new Verdict[declaration.checks().size()];
  }

  /** Records an output. */
  public Scores set(Output output, double value) {
    values[output.index()] = finite(output.name(), value);
    return this;
  }

  /** Records a check against a minimum, with its margin as a share of the limit (of 1, if 0). */
  public Scores atLeast(Check check, double value, double limit) {
    return atLeast(check, value, limit, scaleOf(limit));
  }

  /** Records a check against a minimum, with its margin as a share of a positive scale. */
  public Scores atLeast(Check check, double value, double limit, double scale) {
    return judge(new Verdict(check, value, limit, true, (value - limit) / scale));
  }

  /** Records a check against a maximum, with its margin as a share of the limit (of 1, if 0). */
  public Scores atMost(Check check, double value, double limit) {
    return atMost(check, value, limit, scaleOf(limit));
  }

  /** Records a check against a maximum, with its margin as a share of a positive scale. */
  public Scores atMost(Check check, double value, double limit, double scale) {
    return judge(new Verdict(check, value, limit, false, (limit - value) / scale));
  }

  /** Adds a sentence for the design's data sheet, such as why a method is out of range. */
  public Scores note(String sentence) {
    notes.add(sentence);
    return this;
  }

  /** Returns an output, unless it was not computed. */
  public OptionalDouble value(Output output) {
    double value = values[output.index()];
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * Returns the named output.
   *
   * @throws IllegalArgumentException if there is none, or it was not computed
   */
  public double get(String name) {
    return declaration
        .output(name)
        .map(this::value)
        .orElse(OptionalDouble.empty())
        .orElseThrow(() -> new IllegalArgumentException("No value for the output " + name));
  }

  /** Returns the verdict on a check, unless it does not apply. */
  public Optional<Verdict> verdict(Check check) {
    return Optional.ofNullable(verdicts[check.index()]);
  }

  /** Returns the verdicts on all checks that apply, in their declared order. */
  public List<Verdict> verdicts() {
    return Arrays.stream(verdicts).filter(Objects::nonNull).toList();
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  private Scores judge(Verdict verdict) {
    finite(verdict.check().name(), verdict.margin());
    verdicts[verdict.check().index()] = verdict;
    return this;
  }

  private static double scaleOf(double limit) {
    return limit == 0 ? 1 : Math.abs(limit);
  }

  private static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new DesignFailure(name + " is not finite", name + " came out as " + value);
    }
    return value;
  }
}
