package hullfront.engine.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One scored design. Its numbers are in the order of its study's lists. */
public final class Evaluation implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How a design fared. */
  public enum Status {
    FEASIBLE,
    INFEASIBLE,
    FAILED;

    /** Returns the word used in files. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Why a design could not be scored.
   *
   * @param reason a few words, by which failures are counted
   * @param detail the full sentence, with this design's figures
   */
  public record Failure(String reason, String detail) implements Serializable {}

  private final Design design;
  private final double[] outputs;
  private final double[] margins;
  private final double violation;
  private final @Nullable Failure failure;

  private Evaluation(Design design, double[] outputs, double[] margins, @Nullable Failure failure) {
    this.design = design;
    this.outputs = withoutNegativeZero(outputs);
    this.margins = withoutNegativeZero(margins);
    this.failure = failure;
    double sum = 0;
    for (double margin : margins) {
      sum -= margin < 0 ? margin : 0;
    }
    violation = failure == null ? sum : Double.POSITIVE_INFINITY;
  }

  /** Records a design that was scored, or restores one from a store. NaN stands for no value. */
  public static Evaluation scored(Design design, double[] outputs, double[] margins) {
    return new Evaluation(design, outputs, margins, null);
  }

  /** Records a design that could not be scored. */
  public static Evaluation failed(Design design, String reason, String detail) {
    return new Evaluation(design, new double[0], new double[0], new Failure(reason, detail));
  }

  public long id() {
    return design.id();
  }

  public Design design() {
    return design;
  }

  public Status status() {
    if (failure != null) {
      return Status.FAILED;
    }
    return violation > 0 ? Status.INFEASIBLE : Status.FEASIBLE;
  }

  public boolean feasible() {
    return violation == 0;
  }

  /** Returns the value of one of {@link Study#variables}. */
  public double variable(int index) {
    return design.variable(index);
  }

  /** Returns the value of one of {@link Study#outputs}; NaN if it was not computed. */
  public double output(int index) {
    return failure == null ? outputs[index] : Double.NaN;
  }

  /**
   * Returns the margin on one of {@link Study#requirements}, as a share of its limit: negative when
   * it is broken, NaN when it does not apply or the design failed.
   */
  public double margin(int index) {
    return failure == null ? margins[index] : Double.NaN;
  }

  /** Returns the sum of the broken margins: 0 if feasible, infinite if failed. */
  public double violation() {
    return violation;
  }

  public Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  // A store that loses the sign of zero must still give back an equal evaluation.
  private static double[] withoutNegativeZero(double[] values) {
    double[] copy = new double[values.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = values[i] + 0.0;
    }
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Evaluation that
        && design.equals(that.design)
        && Arrays.equals(outputs, that.outputs)
        && Arrays.equals(margins, that.margins)
        && Objects.equals(failure, that.failure);
  }

  @Override
  public int hashCode() {
    return 31 * design.hashCode() + Arrays.hashCode(outputs);
  }

  @Override
  public String toString() {
    String result = failure == null ? Arrays.toString(outputs) : failure.detail();
    return design + " " + status().word() + ": " + result;
  }
}
