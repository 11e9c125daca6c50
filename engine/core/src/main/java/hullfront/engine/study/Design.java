package hullfront.engine.study;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A candidate waiting to be scored: its id and the value of each of the study's variables. */
public final class Design implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long id;
  private final double[] variables;

  /** Takes the values in the order of {@link Study#variables}. */
  public Design(long id, double... variables) {
    this.id = id;
    this.variables = variables.clone();
  }

  /** Returns its place in the run, counted from 1; the baseline has 0. */
  public long id() {
    return id;
  }

  public double variable(int index) {
    return variables[index];
  }

  public double[] variables() {
    return variables.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design that
        && id == that.id
        && Arrays.equals(variables, that.variables);
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(id) + Arrays.hashCode(variables);
  }

  @Override
  public String toString() {
    return "design " + id + " " + Arrays.toString(variables);
  }
}
