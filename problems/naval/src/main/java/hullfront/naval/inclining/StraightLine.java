package hullfront.naval.inclining;

import java.util.Locale;
import java.util.Optional;

/** The limits of the method that takes moment as proportional to the tangent of heel. */
final class StraightLine {
  /** The customary range of a test's largest heel, rad. */
  static final double LEAST_HEEL = Math.toRadians(1);

  static final double MOST_HEEL = Math.toRadians(4);

  private static final double TOLERATED_SHARE = 0.01;

  private StraightLine() {}

  /** Says why it cannot be trusted at a heel, by the wall-sided term ½·BM·tan²φ or the angle. */
  static Optional<String> doubt(Afloat afloat, double gm, double heel) {
    double share = afloat.largestBm() / 2 * Math.pow(Math.tan(heel), 2) / gm;
    if (!(share > TOLERATED_SHARE) && heel <= 1.05 * MOST_HEEL) {
      return Optional.empty();
    }
    String reason =
        share > TOLERATED_SHARE
            ? String.format(
                Locale.ROOT,
                "the wall-sided term ½·BM·tan²φ is %s%.0f %% of GM",
                Double.isNaN(afloat.kb()) ? "up to " : "",
                100 * share)
            : "beyond 4° the waterplane changes";
    return Optional.of(
        String.format(
            Locale.ROOT,
            "A heel of %.1f° is too large for the straight-line method: %s",
            Math.toDegrees(heel),
            reason));
  }
}
