package hullfront.engine.problem;

/**
 * How one design stands against one check.
 *
 * @param atLeast whether the limit is a minimum, rather than a maximum
 * @param margin how far the value is on the right side of the limit, as a share of the check's
 *     scale; negative when the check is broken
 */
public record Verdict(Check check, double value, double limit, boolean atLeast, double margin) {
  public boolean passed() {
    return margin >= 0;
  }
}
