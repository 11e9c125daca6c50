package hullfront.naval.forms;

/**
 * The entrance or run of one waterline: a quartic Bézier curve from its tip on the centreline (0,
 * 0) to its shoulder (1, 1), through the controls (0, nose), (waistX, waistY) and (shoulderX, 1).
 *
 * @param extent from the perpendicular to the shoulder, as a share of the ship's length
 * @param nose rounding of the tip: near 0 is sharp, 0.4 about elliptical
 */
record WaterlineEnd(double extent, double nose, double waistX, double waistY, double shoulderX) {

  /** Returns the share of the way from the tip to the shoulder at the curve's parameter u. */
  double along(double u) {
    double v = 1 - u;
    return u * u * (6 * v * v * waistX + u * (4 * v * shoulderX + u));
  }

  /** Returns the share of the full half-breadth at the curve's parameter u. */
  double breadth(double u) {
    double v = 1 - u;
    return u * (4 * v * v * v * nose + u * (6 * v * v * waistY + u * (4 * v + u)));
  }

  /** Returns the curve that lies this share of the way to another. */
  WaterlineEnd towards(WaterlineEnd other, double share) {
    return new WaterlineEnd(
        extent + share * (other.extent - extent),
        nose + share * (other.nose - nose),
        waistX + share * (other.waistX - waistX),
        waistY + share * (other.waistY - waistY),
        shoulderX + share * (other.shoulderX - shoulderX));
  }

  /** Picks from a family that is listed from finest (fullness 0) to fullest (fullness 1). */
  static WaterlineEnd of(WaterlineEnd[] family, double fullness) {
    double place = fullness * (family.length - 1);
    int below = Math.min((int) place, family.length - 2);
    return family[below].towards(family[below + 1], place - below);
  }
}
