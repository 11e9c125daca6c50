package hullfront.naval.resistance;

import static hullfront.naval.Units.GRAVITY;
import static hullfront.naval.Units.KNOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.NavalException;
import hullfront.naval.Water;
import hullfront.naval.resistance.ShipParticulars.Appendage;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those printed with the two papers' worked examples. */
class HoltropTest {
  private static final OptionalDouble ESTIMATE = OptionalDouble.empty();
  private static final ShipParticulars SHIP_1982 = ship1982(37_500);
  private static final ShipParticulars SHIP_1984 =
      new ShipParticulars(
          50,
          12,
          3.1,
          3.3,
          900,
          -4.5,
          0.78,
          0.8,
          0,
          0,
          10,
          0,
          ESTIMATE,
          OptionalDouble.of(Math.toRadians(25)),
          List.of(new Appendage(50, 3)));

  @Test
  void givesThe1982ExamplesCoefficients() {
    HoltropTerms h = new HoltropTerms(SHIP_1982, 4);
    assertCoefficient(h.runLength(), 81.385);
    assertCoefficient(SHIP_1982.hullArea(), 7381.45);
    assertCoefficient(h.entranceAngle(), 12.08);
    assertCoefficient(h.c1(), 1.398);
    assertCoefficient(h.c2(), 0.7595);
    assertCoefficient(h.c5(), 0.9592);
    assertCoefficient(h.m1(), -2.1274);
    assertCoefficient(h.c15(), -1.69385);
    assertCoefficient(h.lambda(), 0.6513);
    assertCoefficient(h.allowance(), 0.000352);
  }

  @Test
  void givesThe1982ExamplesForces() {
    HoltropResistance r = Holtrop1982.resistance(SHIP_1982, 25 * KNOT, Water.STANDARD);
    assertCoefficient(r.formFactor(), 1.156);
    assertCoefficient(r.viscousCoefficient(), 0.001963);
    assertForce(r.friction(), 869.63);
    assertForce(r.appendages(), 8.83);
    assertForce(r.wave(), 557.11);
    assertThat(r.bulb()).isCloseTo(49, within(0.5));
    assertThat(r.transom()).isZero();
    assertForce(r.correlation(), 221.98);
    assertForce(r.total(), 1793.26);
    assertForce(r.parts().values().stream().mapToDouble(part -> part).sum(), 1793.26);
    assertThat(r.validity().notes()).isEmpty();
  }

  @Test
  void theTransomIsStillWetAt15Knots() {
    // FnT = 3.259, so RTR = ½ρV² · 16 m² · 0.2 (1 − 0.2 FnT).
    assertForce(Holtrop1982.resistance(SHIP_1982, 15 * KNOT, Water.STANDARD).transom(), 34.0);
  }

  @ParameterizedTest
  @CsvSource({
    "25, 475, 21, 25, 662",
    "27, 512, 24, 16, 715",
    "29, 539, 28, 2, 756",
    "31, 564, 31, 0, 807",
    "33, 590, 35, 0, 864",
    "35, 618, 39, 0, 925"
  })
  void givesThe1984ExamplesTable(
      double knots, double wave, double appendages, double transom, double total) {
    HoltropResistance r = Holtrop1984.resistance(SHIP_1984, knots * KNOT, Water.STANDARD);
    assertCoefficient(r.formFactor(), 1.297);
    assertCoefficient(SHIP_1984.hullArea(), 584.9);
    assertThat(r.allowance()).isCloseTo(0.00064, within(0.000005));
    assertForce(r.wave(), wave);
    assertForce(r.appendages(), appendages);
    assertForce(r.transom(), transom);
    assertForce(r.total(), total);
  }

  @Test
  void theSlowFormulaOf1984AgreesWithAnIndependentCalculation() {
    HoltropResistance r = Holtrop1984.resistance(SHIP_1982, 25 * KNOT, Water.STANDARD);
    assertForce(r.wave(), 553.79);
    assertForce(r.total(), 1815.33);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.40, 0.55})
  void theWaveFormulasMeetWithoutAStep(double froude) {
    double speed = froude * Math.sqrt(GRAVITY * 50);
    assertThat(Holtrop1984.resistance(SHIP_1984, speed + 1e-6, Water.STANDARD).wave())
        .isCloseTo(
            Holtrop1984.resistance(SHIP_1984, speed - 1e-6, Water.STANDARD).wave(),
            withinPercentage(0.001));
  }

  @Test
  void aFullShipDrivenFastIsOutOfRangeByDegrees() {
    ShipParticulars full = ship1982(54_000);
    Validity fast = Holtrop1984.resistance(full, 22 * KNOT, Water.STANDARD).validity();
    Validity faster = Holtrop1984.resistance(full, 25 * KNOT, Water.STANDARD).validity();
    assertThat(faster.notes()).containsExactly("Froude number 0.287 is above 0.24");
    assertThat(faster.margin()).isLessThan(fast.margin());
    assertThat(fast.inRange()).isFalse();
  }

  @Test
  void aBoxHasNoValueAndSaysWhy() {
    assertThatThrownBy(() -> Holtrop1982.resistance(ship1982(63_000), 5, Water.STANDARD))
        .isInstanceOf(NavalException.class)
        .hasMessageContaining("prismatic coefficient of 0.980");
  }

  private static ShipParticulars ship1982(double volume) {
    return new ShipParticulars(
        205,
        32,
        10,
        10,
        volume,
        -0.75,
        0.98,
        0.75,
        20,
        4,
        16,
        10,
        ESTIMATE,
        ESTIMATE,
        List.of(new Appendage(50, 1.5)));
  }

  private static void assertCoefficient(double actual, double printed) {
    assertThat(actual).isCloseTo(printed, withinPercentage(0.2));
  }

  /** The 1984 table is printed in whole kN. */
  private static void assertForce(double newtons, double printedKilonewtons) {
    assertThat(newtons / 1000)
        .isCloseTo(printedKilonewtons, within(Math.max(0.002 * printedKilonewtons, 0.6)));
  }
}
