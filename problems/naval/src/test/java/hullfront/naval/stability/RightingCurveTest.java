package hullfront.naval.stability;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.Water;
import hullfront.naval.forms.Hulls;
import hullfront.naval.geometry.Hull;
import hullfront.naval.hydrostatics.Equilibrium;
import hullfront.naval.hydrostatics.Loading;
import org.junit.jupiter.api.Test;

class RightingCurveTest {
  /** The box is wall-sided to 30.96°. */
  private static final double BM = 50 / 9.0;

  private static final double GM = 3 + BM - 7;
  private static final Equilibrium BOX = afloat(Hulls.box(100, 20, 12), 12_000, 7);
  private static final RightingCurve CURVE =
      RightingCurve.of(BOX, RightingCurve.degrees(-30, 180, 5));

  private static Equilibrium afloat(Hull hull, double volume, double kg) {
    return Equilibrium.upright(
        hull, new Loading(1025 * volume, hull.midLength(), kg), Water.STANDARD);
  }

  private static double wallSided(double gm, double bm, double heel) {
    return sin(heel) * (gm + bm * tan(heel) * tan(heel) / 2);
  }

  @Test
  void aBoxIsWallSidedToRounding() {
    for (double heel : RightingCurve.degrees(-30, 30, 5)) {
      assertThat(CURVE.gz(heel)).isCloseTo(wallSided(GM, BM, heel), within(1e-12));
    }
    assertThat(CURVE.gz(Math.PI / 2)).isCloseTo(6 - 7, within(1e-12));
    assertThat(CURVE.gz(Math.PI)).isCloseTo(0, within(1e-12));
  }

  @Test
  void prismAndWigleyAreWallSidedAboveTheirCurves() {
    double heel = toRadians(20);
    double section = 3 * Math.PI + 9;
    double kb = (3 * Math.PI * (2 - 8 / (3 * Math.PI)) + 9 * 2.75) / section;
    assertThat(afloat(Hulls.of("prism", 30, 6, 2, 5), 30 * section, 2).heeled(heel).gz())
        .isCloseTo(wallSided(kb + 18 / section - 2, 18 / section, heel), withinPercentage(0.2));
    double below = 6250 * 4 / 9.0;
    double volume = below + 2000;
    double bm = 4e5 / 105 / volume;
    double gm = (below * 6.25 * 5 / 8 + 2000 * 7.75) / volume + bm - 5;
    assertThat(afloat(Hulls.of("wigley", 100, 10, 6.25, 12), volume, 5).heeled(heel).gz())
        .isCloseTo(wallSided(gm, bm, heel), withinPercentage(0.2));
  }

  @Test
  void theAreaIsTheWorkOfHeeling() {
    double to = toRadians(28);
    assertThat(CURVE.area(0, to))
        .isCloseTo(GM * (1 - cos(to)) + BM / 2 * (1 / cos(to) + cos(to) - 2), within(1e-5));
    // Upside down, G is 2 m above B instead of 4 m.
    assertThat(CURVE.area(0, Math.PI)).isCloseTo(-2, within(2e-3));
    assertThat(CURVE.area(to, 0)).isZero();
  }

  @Test
  void findsPeakAndVanishingAngle() {
    // With the deck edge under and the bilge out, a half-immersed box is wall-sided on its side.
    double bm = 144 / 120.0;
    double best = 0;
    double peak = 0;
    double vanishes = 0;
    for (double heel = toRadians(31); heel < toRadians(89); heel += 1e-5) {
      double gz = -sin(heel) - wallSided(bm - 5, bm, Math.PI / 2 - heel);
      peak = gz > best ? heel : peak;
      best = Math.max(best, gz);
      vanishes = gz > 0 ? heel : vanishes;
    }
    assertThat(CURVE.peakHeel(0, Math.PI)).isCloseTo(peak, within(1e-3));
    assertThat(CURVE.fallsTo(heel -> 0, peak).orElseThrow()).isCloseTo(vanishes, within(1e-4));
  }

  @Test
  void anOpeningFloodsWhenTheWaterReachesIt() {
    assertThat(CURVE.floodingHeel(new FloodingPoint("vent", 50, -8, 10)).orElseThrow())
        .isCloseTo(Math.atan(0.5), within(1e-7));
    assertThat(RightingCurve.of(BOX, 0, 0.5).floodingHeel(new FloodingPoint("port", 50, 8, 10)))
        .isEmpty();
  }

  @Test
  void passengersHeelItAsTheCodeSays() {
    // 200 people at 4 per m² fill 2.5 m of a deck 20 m by 8 m: their centre is 2.75 m out.
    assertThat(PassengerHeel.crowdingMoment(200, 75, 20, 8)).isCloseTo(15_000 * 2.75, within(1e-9));
    assertThat(PassengerHeel.turningLever(10, 40, 3, 2)).isCloseTo(1 / 9.81, within(1e-12));
    double heel = toRadians(8);
    assertThat(PassengerHeel.under(CURVE, wallSided(GM, BM, heel) / cos(heel)).orElseThrow())
        .isCloseTo(heel, within(1e-5));
    assertThat(PassengerHeel.under(RightingCurve.of(BOX, 0, 0.2), 3)).isEmpty();
  }

  @Test
  void extrapolatesNothing() {
    assertThatThrownBy(() -> CURVE.gz(-1)).hasMessageContaining("does not reach");
  }
}
