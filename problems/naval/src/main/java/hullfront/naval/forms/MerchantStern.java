package hullfront.naval.forms;

import static hullfront.naval.forms.MerchantEnd.rise;

import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/**
 * A single-screw afterbody: hollow waterlines to the stern boss, an aperture for the propeller, and
 * a broad counter above it that is cut off by the transom.
 */
final class MerchantStern implements MerchantEnd {
  // Three waterlines shape the stern, each drawn for a Cb of about 0.4, 0.5, 0.73, 0.83, 0.88,
  // 0.91.
  private static final WaterlineEnd[] FLAT_OF_BOTTOM = {
    new WaterlineEnd(0.495, 0.00, 0.86, 0.00, 0.95),
    new WaterlineEnd(0.495, 0.00, 0.75, 0.00, 0.88),
    new WaterlineEnd(0.480, 0.01, 0.52, 0.08, 0.64),
    new WaterlineEnd(0.370, 0.02, 0.42, 0.12, 0.54),
    new WaterlineEnd(0.220, 0.03, 0.35, 0.25, 0.50),
    new WaterlineEnd(0.135, 0.06, 0.28, 0.45, 0.48),
  };
  private static final WaterlineEnd[] SKEG = {
    new WaterlineEnd(0.495, 0.01, 0.72, 0.02, 0.85),
    new WaterlineEnd(0.495, 0.01, 0.55, 0.08, 0.70),
    new WaterlineEnd(0.410, 0.02, 0.38, 0.25, 0.53),
    new WaterlineEnd(0.275, 0.03, 0.30, 0.35, 0.45),
    new WaterlineEnd(0.150, 0.05, 0.24, 0.50, 0.42),
    new WaterlineEnd(0.095, 0.10, 0.18, 0.66, 0.42),
  };
  private static final WaterlineEnd[] COUNTER = {
    new WaterlineEnd(0.480, 0.12, 0.32, 0.48, 0.62),
    new WaterlineEnd(0.420, 0.18, 0.24, 0.60, 0.55),
    new WaterlineEnd(0.270, 0.33, 0.17, 0.78, 0.52),
    new WaterlineEnd(0.165, 0.42, 0.14, 0.86, 0.50),
    new WaterlineEnd(0.080, 0.48, 0.10, 0.92, 0.45),
    new WaterlineEnd(0.050, 0.52, 0.08, 0.95, 0.42),
  };

  /** The centreline from the heel, round the boss and the aperture, to the design waterline. */
  private static final PolynomialSplineFunction PROFILE =
      new SplineInterpolator()
          .interpolate(
              new double[] {0, 0.15, 0.32, 0.50, 0.68, 0.85, 1},
              new double[] {0.052, 0.040, 0.034, 0.039, 0.039, 0.025, 0});

  private static final double COUNTER_SLOPE = PROFILE.derivative().value(1);
  private static final double OVERHANG = 0.02;

  private final double counterHeight;
  private final double transom;
  private final double bilgeHeight;

  MerchantStern(MerchantShape shape) {
    counterHeight = 1 - shape.transomImmersion();
    transom = shape.transomImmersion() > 0 ? 0 : -OVERHANG;
    bilgeHeight = 0.65 - 0.3 * shape.sternShape();
  }

  @Override
  public void waterline(double fullness, double height, double[] distance, double[] breadth) {
    double h = height / counterHeight;
    double t = Math.max(0, Math.min(1, (h - 0.25) / 1.2));
    WaterlineEnd line =
        WaterlineEnd.of(SKEG, fullness)
            .towards(WaterlineEnd.of(FLAT_OF_BOTTOM, fullness), 1 - rise(h / bilgeHeight))
            .towards(WaterlineEnd.of(COUNTER, fullness), t * t * (3 - 2 * t));
    double tip = h < 1 ? PROFILE.value(h) + 0.03 * (1 - rise(h / 0.3)) : COUNTER_SLOPE * (h - 1);
    double body = h < 1 ? 0.04 * (1 - h * h * h) : -0.12 * (h - 1);
    double first = tip < transom ? transomCrossing(line, tip, body) : 0;
    for (int i = 0; i < POINTS; i++) {
      // Length grows as the square of u at the tip, so this keeps the points of one level over the
      // next's.
      double share = i / (POINTS - 1.0);
      double u = Math.sqrt(first * first + (1 - first * first) * share * share);
      distance[i] = distance(line, tip, body, u);
      breadth[i] = line.breadth(u);
    }
    distance[0] = Math.max(tip, transom);
  }

  /**
   * The waterline is laid out from a plain profile, the body's, and only its end is moved to the
   * true tip. Otherwise the boss and the aperture would ripple through every section.
   */
  private static double distance(WaterlineEnd line, double tip, double body, double u) {
    double rest = 1 - line.along(u);
    return line.extent() - (line.extent() - body) * rest + (tip - body) * rest * rest * rest;
  }

  private double transomCrossing(WaterlineEnd line, double tip, double body) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < 40; i++) {
      double middle = (low + high) / 2;
      if (distance(line, tip, body, middle) < transom) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
