package hullfront.naval.propulsion;

import static hullfront.naval.propulsion.BSeries.value;

/**
 * A Wageningen B-series propeller at full scale.
 *
 * @param diameter m
 * @param areaRatio expanded blade area over disc area
 * @param pitchRatio pitch over diameter
 */
public record Propeller(double diameter, int blades, double areaRatio, double pitchRatio) {
  /** Of the blade tips above the keel line, as a share of the diameter: 0.2 m in 8 m. */
  static final double KEEL_CLEARANCE = 0.025;

  /** Roughness of a new blade, m. */
  private static final double ROUGHNESS = 30e-6;

  /**
   * A working point in open water.
   *
   * @param revolutions per second
   * @param efficiency η0
   */
  public record Working(double revolutions, double efficiency) {}

  /** Returns the height of the upper blade tip above the keel line, m. */
  public double tipHeight() {
    return (1 + KEEL_CLEARANCE) * diameter;
  }

  /** Returns the thrust coefficient KT at an advance ratio J. */
  public double thrustCoefficient(double advanceRatio) {
    return value(curves().thrust(pitchRatio), advanceRatio);
  }

  /** Returns how the propeller gives a thrust (N) at a speed of advance (m/s) and density. */
  public Working working(double thrust, double advanceSpeed, double density) {
    return curves().working(pitchRatio, thrust, advanceSpeed, density);
  }

  private Curves curves() {
    return new Curves(diameter, blades, areaRatio);
  }

  /** Open-water curves for any pitch, with Holtrop's correction from model to ship scale. */
  static final class Curves {
    private final BSeries series;
    private final double diameter;
    private final double dragChange;

    Curves(double diameter, int blades, double areaRatio) {
      this.diameter = diameter;
      series = new BSeries(blades, areaRatio);
      double chord = 2.073 * areaRatio * diameter / blades;
      double thickness = (0.0185 - 0.00125 * blades) * diameter / chord;
      double shipFriction = Math.pow(1.89 + 1.62 * Math.log10(chord / ROUGHNESS), -2.5);
      dragChange = (2 + 4 * thickness) * (0.003605 - shipFriction) * chord * blades / diameter;
    }

    /** Returns KT as a cubic in J. */
    double[] thrust(double pitchRatio) {
      double[] kt = series.thrustCubic(pitchRatio);
      kt[0] += 0.3 * dragChange * pitchRatio;
      return kt;
    }

    Working working(double pitchRatio, double thrust, double advanceSpeed, double density) {
      double[] kt = thrust(pitchRatio);
      double loading = thrust / (density * advanceSpeed * advanceSpeed * diameter * diameter);
      // Newton's method on KT(J) = loading J², which falls steadily from J = 0 to zero thrust.
      double j = Math.min(pitchRatio, Math.sqrt(kt[0] / loading));
      for (int i = 0; i < 30; i++) {
        double slope = kt[1] + j * (2 * kt[2] + 3 * kt[3] * j) - 2 * loading * j;
        double step = (value(kt, j) - loading * j * j) / slope;
        j -= step;
        if (Math.abs(step) < 1e-12) {
          break;
        }
      }
      double kq = value(series.torqueCubic(pitchRatio), j) - 0.25 * dragChange;
      return new Working(advanceSpeed / (j * diameter), j * value(kt, j) / (2 * Math.PI * kq));
    }
  }
}
