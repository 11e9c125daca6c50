package hullfront.naval.hydrostatics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.NavalException;
import hullfront.naval.Water;
import hullfront.naval.forms.Hulls;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Point;
import hullfront.naval.geometry.Portion;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class EquilibriumTest {
  private static final Water SEA = Water.STANDARD;

  /** At 6 m: KB 3, BMt 50/9, BMl 1250/9. */
  private static final Hull BOX = Hulls.box(100, 20, 12);

  private static final double MASS = 1025 * 12_000;
  private static final double BM = 50 / 9.0;

  @Test
  void aBoxTrimsByTheWallSidedFormula() {
    double tan = 0.03;
    double bml = 1250 / 9.0;
    double lcg = 50 - tan * (3 + bml - 7 + bml * tan * tan / 2);
    Equilibrium afloat = Equilibrium.upright(BOX, new Loading(MASS, lcg, 7), SEA);
    assertThat(afloat.trim()).isCloseTo(Math.atan(tan), within(1e-11));
    assertThat(afloat.draught()).isCloseTo(6, within(1e-9));
  }

  @Test
  void aBoxListsTowardsItsWeight() {
    double tan = -0.2;
    double tcg = tan * (3 + BM - 7 + BM * tan * tan / 2);
    assertThat(Equilibrium.free(BOX, new Loading(MASS, 50, tcg, 7, 0), SEA).heel())
        .isCloseTo(Math.atan(tan), within(1e-9));
  }

  @Test
  void anUnstableBoxLolls() {
    Equilibrium afloat = Equilibrium.free(BOX, new Loading(MASS, 50, 3 + BM + 0.1), SEA);
    assertThat(afloat.heel()).isCloseTo(Math.atan(Math.sqrt(2 * 0.1 / BM)), within(1e-8));
    assertThat(afloat.gm()).isPositive();
  }

  @Test
  void slackTanksTakeTheirShareOfGm() {
    Equilibrium afloat = Equilibrium.upright(BOX, new Loading(MASS, 50, 0, 7, 0.4 * MASS), SEA);
    assertThat(afloat.gm()).isCloseTo(3 + BM - 7.4, within(1e-9));
    assertThat(afloat.heeled(Math.PI / 2).gz()).isCloseTo(6 - 7.4, within(1e-9));
  }

  @Test
  void anEvenKeelNeedsOnlyTheMass() {
    assertThat(Equilibrium.evenKeel(BOX, MASS / 100, SEA).level()).isCloseTo(0.06, within(1e-10));
  }

  @Test
  void weightsAddUpAndComeOff() {
    assertThat(Loading.sum(List.of(new Loading(30, 2, 1, 4, 5), new Loading(-10, 4, 1, 2, 1))))
        .isEqualTo(new Loading(20, 1, 1, 5, 6));
  }

  @Test
  void namesWhatCannotFloat() {
    assertThatThrownBy(() -> Equilibrium.upright(BOX, new Loading(2.1 * MASS, 50, 7), SEA))
        .isInstanceOf(NavalException.class)
        .hasMessageContaining("would sink");
    assertThatThrownBy(() -> Equilibrium.upright(BOX, new Loading(MASS, 500, 7), SEA))
        .hasMessageContaining("No trim balances");
  }

  /** From all but empty to all but sunk, at any heel. */
  @Property(tries = 80, seed = "3")
  void buoyancyEqualsTheWeightAndLiesInItsPlane(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double immersed,
      @ForAll @DoubleRange(min = -3.14, max = 3.14) double heel) {
    Hull hull = Hulls.chined(seed);
    double mass = immersed * hull.volume() * SEA.density();
    Point whole = hull.below(Plane.atZ(99)).centre();
    Loading loading = new Loading(mass, whole.x(), whole.z());
    Equilibrium afloat = Equilibrium.upright(hull, loading, SEA).heeled(heel);
    Plane water = afloat.waterline().plane();
    Portion under = hull.below(water);
    Point arm = loading.centre().minus(under.centre());
    assertThat(under.volume() * SEA.density()).isCloseTo(mass, withinPercentage(1e-5));
    assertThat(arm.dot(water.u())).isCloseTo(0, within(1e-6));
    assertThat(afloat.gz()).isCloseTo(arm.dot(water.v()), within(1e-6));
  }

  @Property(tries = 30, seed = "4")
  void gmIsTheSlopeOfGz(@ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 3) double heel) {
    Equilibrium afloat =
        Equilibrium.upright(Hulls.chined(seed), new Loading(45_000, 9, 1.2), SEA).heeled(heel);
    double slope = (afloat.heeled(heel + 1e-4).gz() - afloat.heeled(heel - 1e-4).gz()) / 2e-4;
    assertThat(afloat.gm()).isCloseTo(slope, within(2e-3));
  }
}
