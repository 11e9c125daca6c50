package hullfront.naval.propulsion;

import static hullfront.naval.Units.KNOT;
import static hullfront.naval.Water.STANDARD;
import static java.lang.Double.parseDouble;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.resistance.Holtrop1982;
import hullfront.naval.resistance.Holtrop1984;
import hullfront.naval.resistance.HoltropResistance;
import hullfront.naval.resistance.ShipParticulars;
import hullfront.testing.Prerequisites;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The ship is that of Holtrop and Mennen's worked example of 1982. */
class PoweringTest {
  private static final double SPEED = 25 * KNOT;
  private static final ShipParticulars SHIP =
      new ShipParticulars(
          205,
          32,
          10,
          10,
          37_500,
          -0.75,
          0.98,
          0.75,
          20,
          4,
          16,
          10,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          List.of(new ShipParticulars.Appendage(50, 1.5)));
  private static final HoltropResistance RESISTANCE = Holtrop1984.resistance(SHIP, SPEED, STANDARD);
  private static final OptionalDouble FREE = OptionalDouble.empty();

  @Test
  void theWorkedExampleAtItsOwnShaftSpeed() {
    Powering powering = example(OptionalDouble.of(1.6594));
    assertThat(powering.wake()).isCloseTo(0.2584, within(5e-4));
    assertThat(powering.thrustDeduction()).isCloseTo(0.1747, within(1e-4));
    assertThat(powering.propeller().areaRatio()).isCloseTo(0.7393, within(5e-4));
    assertThat(powering.revolutions()).isCloseTo(1.6594, within(1e-4));
    assertThat(powering.shaftPower()).isCloseTo(32_621e3, withinPercentage(1.5));
  }

  @Test
  void theWorkedExampleWithTheBestPitch() {
    assertThat(example(FREE).shaftPower()).isCloseTo(32_621e3, withinPercentage(1.5));
  }

  @Test
  void propulsionFactorsOf1984() {
    Powering powering =
        Powering.with(new Propeller(8, 4, 0.74, 1), SHIP, RESISTANCE, SPEED, STANDARD);
    assertThat(powering.wake()).isCloseTo(0.2749295, within(1e-6));
    assertThat(powering.thrustDeduction()).isCloseTo(0.1983762, within(1e-6));
  }

  @Test
  void noOtherPropellerWithinTheLimitsNeedsLessPower() {
    double best = best(new PropellerLimits(1, 4, 8, FREE)).deliveredPower();
    int tried = 0;
    for (double diameter = 7; diameter <= 8; diameter += 0.25) {
      for (double area = 0.4; area <= 1.05; area += 0.05) {
        for (double pitch = 0.5; pitch <= 1.4; pitch += 0.05) {
          var other = new Propeller(diameter, 4, area, pitch);
          Powering powering = Powering.with(other, SHIP, RESISTANCE, SPEED, STANDARD);
          if (powering.kellerAreaRatio() <= area) {
            tried++;
            assertThat(powering.deliveredPower()).isGreaterThanOrEqualTo(best);
          }
        }
      }
    }
    assertThat(tried).isGreaterThan(100);
  }

  @Test
  void aFastShaftTakesASmallerPropellerThanTheLimit() {
    Powering powering = best(new PropellerLimits(1, 4, 9, OptionalDouble.of(2.5)));
    assertThat(powering.revolutions()).isCloseTo(2.5, within(1e-3));
    assertThat(powering.propeller().diameter()).isLessThan(8);
  }

  @Test
  void saysWhenNoPropellerKeepsClearOfCavitation() {
    assertThat(best(new PropellerLimits(1, 4, 5, FREE)).notes())
        .anyMatch(note -> note.contains("cavitation"));
  }

  @Test
  void twinScrewsShareTheThrust() {
    Powering twin = best(new PropellerLimits(2, 4, 6.5, FREE));
    Propeller screw = twin.propeller();
    double n = twin.revolutions();
    double kt = screw.thrustCoefficient(SPEED * (1 - twin.wake()) / (n * screw.diameter()));
    assertThat(2 * kt * 1025 * n * n * pow(screw.diameter(), 4))
        .isCloseTo(twin.thrust(), withinPercentage(1e-6));
  }

  @Test
  void thePolynomialsAreThePublishedOnes() {
    var series = new BSeries(5, 0.65);
    double[] sums = new double[2];
    for (var term : Prerequisites.referenceRows("resistance/wageningen_b_coefficients.csv")) {
      sums[term.get("K").equals("KT") ? 0 : 1] +=
          parseDouble(term.get("C"))
              * pow(0.7, parseDouble(term.get("s")))
              * pow(1.2, parseDouble(term.get("t")))
              * pow(0.65, parseDouble(term.get("u")))
              * pow(5, parseDouble(term.get("v")));
    }
    assertThat(BSeries.value(series.thrustCubic(1.2), 0.7)).isCloseTo(sums[0], within(1e-9));
    assertThat(BSeries.value(series.torqueCubic(1.2), 0.7)).isCloseTo(sums[1], within(1e-7));
  }

  private static Powering best(PropellerLimits limits) {
    return Powering.best(SHIP, RESISTANCE, SPEED, STANDARD, limits);
  }

  private static Powering example(OptionalDouble revolutions) {
    return Powering.best(
        SHIP,
        Holtrop1982.resistance(SHIP, SPEED, STANDARD),
        SPEED,
        STANDARD,
        new PropellerLimits(1, 4, 8, revolutions),
        HullInteraction.SINGLE_SCREW_1982);
  }
}
