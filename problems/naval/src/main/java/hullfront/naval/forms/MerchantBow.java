package hullfront.naval.forms;

import static hullfront.naval.forms.MerchantEnd.rise;

/** A forebody with U sections, a rounded forefoot or a bulb, and flare under a raked stem. */
final class MerchantBow implements MerchantEnd {
  // Three waterlines shape the bow. Each is drawn for ships of Cb about 0.4, 0.5, 0.73, 0.85 and
  // 0.9.
  private static final WaterlineEnd[] FLAT_OF_BOTTOM = {
    new WaterlineEnd(0.495, 0.00, 0.85, 0.00, 0.95),
    new WaterlineEnd(0.495, 0.00, 0.70, 0.00, 0.85),
    new WaterlineEnd(0.440, 0.01, 0.45, 0.18, 0.62),
    new WaterlineEnd(0.235, 0.06, 0.30, 0.50, 0.55),
    new WaterlineEnd(0.085, 0.30, 0.20, 0.80, 0.55),
  };
  private static final WaterlineEnd[] SIDE = {
    new WaterlineEnd(0.495, 0.01, 0.70, 0.02, 0.84),
    new WaterlineEnd(0.495, 0.01, 0.50, 0.15, 0.70),
    new WaterlineEnd(0.350, 0.06, 0.27, 0.55, 0.55),
    new WaterlineEnd(0.165, 0.30, 0.18, 0.82, 0.50),
    new WaterlineEnd(0.050, 0.50, 0.10, 0.95, 0.45),
  };
  private static final WaterlineEnd[] DECK = {
    new WaterlineEnd(0.480, 0.06, 0.34, 0.42, 0.64),
    new WaterlineEnd(0.430, 0.10, 0.24, 0.55, 0.55),
    new WaterlineEnd(0.260, 0.25, 0.18, 0.76, 0.52),
    new WaterlineEnd(0.115, 0.42, 0.13, 0.90, 0.48),
    new WaterlineEnd(0.040, 0.50, 0.10, 0.95, 0.45),
  };

  private static final double FLARE_START = 0.45;
  private static final double BULB_CENTRE = 0.36;
  private static final double BULB_TOP = 0.98;
  private static final double USUAL_BULB_LENGTH = 0.02;

  private final double deck;
  private final double bulbLength;
  private final double bulbSize;

  MerchantBow(MerchantShape shape) {
    deck = Math.max(1.35, shape.depth() / shape.draught());
    bulbLength = shape.bulbLength();
    bulbSize = Math.tanh(1.5 * bulbLength / USUAL_BULB_LENGTH);
  }

  @Override
  public void waterline(double fullness, double height, double[] distance, double[] breadth) {
    double bulb = bulbProfile(height);
    WaterlineEnd side = WaterlineEnd.of(SIDE, fullness);
    WaterlineEnd line =
        side.towards(WaterlineEnd.of(FLAT_OF_BOTTOM, fullness), 1 - rise(height / 0.75))
            .towards(WaterlineEnd.of(DECK, fullness), flare(height));
    // A fine entrance must swell to hold a bulb; a blunt one has the breadth already.
    double swell = 5.5 * bulbSize * bulb * Math.max(0, 0.27 - side.nose());
    double tip = stem(fullness, height);
    // The bulb first makes up for the stem's rake, unless it is too small to be one.
    double reach = bulbLength + Math.min(1, bulbLength / 0.005) * stem(fullness, BULB_CENTRE);
    double bulbBreadth = 0.12 + 0.16 * fullness;
    for (int i = 0; i < POINTS; i++) {
      double t = i / (POINTS - 1.0);
      double u = t * (0.55 + 0.45 * t);
      double v = (1 - u) * (1 - u);
      double y = line.breadth(u) + swell * u * v * v * v;
      // The bulb is drawn out of the stem, and fades into the side as the waterline widens.
      double spread = (y / bulbBreadth) * (y / bulbBreadth);
      double fade = 1 + 0.5 * spread * (1 + spread);
      double pull = reach * bulb * (1 - u) / fade;
      distance[i] = tip + (line.extent() - tip) * line.along(u) - pull;
      breadth[i] = y;
    }
  }

  /** Returns how far the stem, without its bulb, stands aft of the perpendicular. */
  private double stem(double fullness, double height) {
    double forefoot = (0.053 - 0.033 * fullness) * (1 - 0.5 * bulbSize) * (1 - rise(height / 0.45));
    // The stem of a ship with a bulb rakes less under water, where the bulb grows from it.
    double upright = bulbSize * flare(1) * (1 - smoothStep(height));
    return forefoot - (0.050 - 0.040 * fullness) * (flare(height) - flare(1) + upright);
  }

  private double flare(double height) {
    double t = Math.max(0, height - FLARE_START) / (deck - FLARE_START);
    return t * t;
  }

  /** An ellipse from the keel to the bulb's centre, then a crown that runs into the stem. */
  private static double bulbProfile(double height) {
    if (height <= BULB_CENTRE) {
      return rise(height / BULB_CENTRE);
    }
    double t = Math.min(1, (height - BULB_CENTRE) / (BULB_TOP - BULB_CENTRE));
    double crown = 1 - t * t * (0.4 + 0.6 * t * t);
    return crown * crown * crown;
  }

  private static double smoothStep(double t) {
    return t >= 1 ? 1 : t * t * (3 - 2 * t);
  }
}
