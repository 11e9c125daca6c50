package hullfront.naval.resistance;

import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.Water;
import hullfront.testing.Prerequisites;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class MercierSavitskyTest {
  /** The regression's own craft: 100,000 lb in water of 64 lb/ft³ and 1.2817e-5 ft²/s. */
  private static final double VOLUME = 100_000.0 / 64 * Math.pow(0.3048, 3);

  private static final Water WATER = new Water(1025.18, 1.2817e-5 * 0.3048 * 0.3048);
  private static final double SIDE = Math.cbrt(VOLUME);
  private static final double UNIT_SPEED = Math.sqrt(9.81 * SIDE);
  private static final ShipParticulars CRAFT =
      new ShipParticulars(
          22,
          4.4,
          1,
          1,
          VOLUME,
          -6,
          0.625,
          0.76,
          0,
          0,
          1.65,
          0,
          OptionalDouble.empty(),
          OptionalDouble.of(Math.toRadians(18)),
          List.of());

  @Test
  void theReferenceCraftHasThePublishedPolynomial() {
    double x = SIDE / 22;
    double z = VOLUME / Math.pow(4.4, 3);
    double u = 6;
    double w = 0.6;
    List<Map<String, String>> rows =
        Prerequisites.referenceRows("resistance/mercier_savitsky_coefficients.csv");
    String[] names = "1 X U W XZ XU XW ZU ZW W2 XW2 ZX2 UW2 WU2".split(" ", -1);
    double[] terms = {
      1, x, u, w, x * z, x * u, x * w, z * u, z * w, w * w, x * w * w, z * x * x, u * w * w,
      w * u * u
    };
    assertThat(rows).hasSize(11);
    for (Map<String, String> row : rows) {
      double perWeight = 0;
      for (int i = 0; i < terms.length; i++) {
        perWeight += terms[i] * parseDouble(row.get(names[i]));
      }
      MercierSavitsky found =
          MercierSavitsky.of(CRAFT, parseDouble(row.get("FnVol")) * UNIT_SPEED, WATER, 0);
      assertThat(found.total() / (WATER.density() * 9.81 * VOLUME))
          .isCloseTo(perWeight, withinPercentage(0.01));
      assertThat(found.validity().inRange()).isTrue();
    }
  }

  @Test
  void saysWhenItIsBeyondItsTable() {
    assertThat(MercierSavitsky.of(CRAFT, 2.5 * UNIT_SPEED, WATER, 0).validity().notes())
        .containsExactly("volume Froude number 2.5 is above 2");
  }
}
