package hullfront.naval.waves;

import hullfront.naval.forms.Form;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.SectionLoft;
import hullfront.naval.hydrostatics.Waterline;
import hullfront.testing.PlainMichell;
import java.util.Map;

/** Hulls whose half-breadths are known in closed form. */
final class Hulls {
  /** m/s at a Froude number of 1 on the Wigley hull. */
  static final double WIGLEY_SPEED = Math.sqrt(9.81 * 100);

  static final WettedHull WIGLEY =
      WettedHull.of(
          form("wigley", Map.of("length_m", 100.0, "beam_m", 10.0, "draught_m", 6.25)),
          Waterline.level(6.25));

  /** 20 × 3 × 1 m, with V sections and a transom of the full beam. */
  static final WettedHull LAUNCH = WettedHull.of(launch(), Waterline.level(1));

  /** The launch with the 9 m hollow behind it as a part of the hull. */
  static final PlainMichell PLAIN_LAUNCH = new PlainMichell(Hulls::halfBreadth, -9, 20, 1, 87, 40);

  private Hulls() {}

  static Hull form(String name, Map<String, Double> values) {
    return Form.named(name).orElseThrow().hull(values);
  }

  private static double halfBreadth(double x, double depth) {
    return 1.5 * (1 - depth) * (1 - (x < 0 ? x * x / 81 : Math.pow(x / 20, 3)));
  }

  private static Hull launch() {
    double[][] sections = new double[97][3 * 21];
    for (int i = 0; i < sections.length; i++) {
      for (int j = 0; j <= 20; j++) {
        double x = 20.0 * i / 96;
        sections[i][3 * j] = x;
        sections[i][3 * j + 1] = halfBreadth(x, 1 - j / 20.0);
        sections[i][3 * j + 2] = j / 20.0;
      }
    }
    return new SectionLoft(sections).hull();
  }
}
