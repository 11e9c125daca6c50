package hullfront.naval.inclining;

/**
 * The straight waterline that displaces what the draught readings show.
 *
 * @param midship m, above the baseline
 * @param trim rad
 */
public record Draughts(double midship, double trim) {
  /** The share of a hog or sag by which it moves the mean draught: the surveyors' quarter mean. */
  private static final double BENDING_SHARE = 0.75;

  /**
   * A reading.
   *
   * @param x m forward of midship
   * @param draught m
   */
  public record Mark(double x, double draught) {}

  /** Joins two marks. {@code middle} is the draught read at midship, or NaN. */
  public static Draughts between(Mark aft, Mark fore, double middle) {
    double slope = (aft.draught() - fore.draught()) / (fore.x() - aft.x());
    double straight = aft.draught() + slope * aft.x();
    double sag = Double.isNaN(middle) ? 0 : middle - straight;
    return new Draughts(straight + BENDING_SHARE * sag, Math.atan(slope));
  }
}
