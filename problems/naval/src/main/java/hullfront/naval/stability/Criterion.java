package hullfront.naval.stability;

/**
 * One requirement and how a ship meets it.
 *
 * @param unit of the value and the limit, as the rule states them: "m", "deg", "m rad"
 * @param isMinimum whether the value must reach the limit, rather than stay within it
 */
public record Criterion(String name, double value, double limit, String unit, boolean isMinimum) {
  public static Criterion atLeast(String name, double value, double limit, String unit) {
    return new Criterion(name, value, limit, unit, true);
  }

  public static Criterion atMost(String name, double value, double limit, String unit) {
    return new Criterion(name, value, limit, unit, false);
  }

  /** Returns the room to spare, in the criterion's unit: negative when it fails. */
  public double margin() {
    return isMinimum ? value - limit : limit - value;
  }

  public boolean passed() {
    return margin() >= 0;
  }
}
