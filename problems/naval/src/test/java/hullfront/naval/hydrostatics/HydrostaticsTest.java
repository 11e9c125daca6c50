package hullfront.naval.hydrostatics;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.Water;
import hullfront.naval.forms.Hulls;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Point;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HydrostaticsTest {
  private static final Offset<Double> ROUNDING = within(1e-8);
  private static final Percentage CHORDS = withinPercentage(0.2);
  private static final Hull BOX = Hulls.box(100, 20, 12);

  private static Hydrostatics at(Hull hull, Waterline waterline) {
    return Hydrostatics.of(hull, waterline, Water.STANDARD);
  }

  /** At 12 m the water lies exactly on the deck's vertices. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 5, 6, 12})
  void box(double t) {
    Hydrostatics h = at(BOX, Waterline.level(t));
    assertThat(h.volume()).isCloseTo(2000 * t, ROUNDING);
    assertThat(h.displacement()).isCloseTo(1025 * 2000 * t, within(1e-5));
    assertThat(h.wettedArea()).isCloseTo(2000 + 240 * t, ROUNDING);
    assertThat(new double[] {h.lcb(), h.tcb(), h.kb(), h.lcf(), h.tcf(), h.lwl(), h.bwl()})
        .containsExactly(new double[] {50, 0, t / 2, 50, 0, 100, 20}, ROUNDING);
    assertThat(new double[] {h.cb(), h.cp(), h.cm(), h.cwp()})
        .containsExactly(new double[] {1, 1, 1, 1}, ROUNDING);
    assertThat(h.kmt()).isCloseTo(t / 2 + 400 / (12 * t), ROUNDING);
    assertThat(h.kml()).isCloseTo(t / 2 + 10_000 / (12 * t), withinPercentage(1e-9));
    assertThat(h.massPerImmersion()).isCloseTo(1025 * 2000, within(1e-6));
    assertThat(h.momentToTrim()).isCloseTo(1025 * 20 * 1e4 / 12, within(1e-4));
  }

  @Test
  void heelGoesToStarboardAndTrimToTheStern() {
    double heel = Math.toRadians(15);
    double trim = Math.toRadians(2);
    Hydrostatics heeled = at(BOX, Waterline.of(BOX, 6, 0, heel));
    assertThat(heeled.volume()).isCloseTo(12_000, ROUNDING);
    assertThat(heeled.tcb()).isCloseTo(400 / 72.0 * Math.tan(heel), ROUNDING);
    assertThat(heeled.waterplaneArea()).isCloseTo(2000 / Math.cos(heel), ROUNDING);
    Hydrostatics trimmed = at(BOX, Waterline.of(BOX, 6, trim, 0));
    assertThat(trimmed.draught()).isCloseTo(6, ROUNDING);
    assertThat(trimmed.lcb()).isCloseTo(50 - 10_000 / 72.0 * Math.tan(trim), ROUNDING);
    assertThat(trimmed.sectionArea(10)).isCloseTo(20 * (6 + 40 * Math.tan(trim)), ROUNDING);
  }

  @Test
  void boxOnItsSideUpsideDownAndUnderWater() {
    Hydrostatics side = at(BOX, Waterline.through(new Point(0, -7, 0), 0, PI / 2));
    assertThat(new double[] {side.volume(), side.tcb(), side.kb(), side.it()})
        .containsExactly(new double[] {3600, 8.5, 6, 100 * 144}, ROUNDING);
    Hydrostatics over = at(BOX, Waterline.of(BOX, 8, 0, PI));
    assertThat(new double[] {over.volume(), over.kb(), over.waterplaneArea()})
        .containsExactly(new double[] {8000, 10, 2000}, ROUNDING);
    Hydrostatics under = at(BOX, Waterline.level(30));
    assertThat(
            new double[] {under.volume(), under.wettedArea(), under.kmt(), under.it(), under.cb()})
        .containsExactly(new double[] {24_000, 6880, 6, 0, 0}, ROUNDING);
    assertThatThrownBy(() -> at(BOX, Waterline.level(0))).hasMessageContaining("No part");
  }

  /** The design waterline lies on a row of vertices. */
  @Test
  void wigley() {
    Hull hull = Hulls.of("wigley", 100, 10, 6.25, 10);
    Hydrostatics h = at(hull, Waterline.level(6.25));
    assertThat(h.volume()).isCloseTo(4 / 9.0 * 6250, CHORDS);
    assertThat(h.waterplaneArea()).isCloseTo(2000 / 3.0, CHORDS);
    assertThat(h.kb()).isCloseTo(5 / 8.0 * 6.25, CHORDS);
    assertThat(h.lcb()).isCloseTo(50, ROUNDING);
    assertThat(h.it()).isCloseTo(4 / 105.0 * 1e5, CHORDS);
    assertThat(h.il()).isCloseTo(1e7 / 30, CHORDS);
    assertThat(h.cm()).isCloseTo(2 / 3.0, CHORDS);
    assertThat(h.wettedArea()).isCloseTo(1487.906, CHORDS);
    assertThat(at(hull, Waterline.level(3.125)).volume()).isCloseTo(6250 * 5 / 36.0, CHORDS);
    double whole = 4 / 9.0 * 6250 + 2000 / 3.0 * 3.75;
    assertThat(at(hull, Waterline.level(11)).volume()).isCloseTo(whole, CHORDS);
    assertThat(at(hull, new Waterline(PI / 2, 0, 0)).volume()).isCloseTo(whole / 2, CHORDS);
    assertThat(at(hull, Waterline.of(hull, 6.25, 0, PI)).volume()).isCloseTo(2500, CHORDS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3.5})
  void prism(double t) {
    Hull hull = Hulls.of("prism", 30, 6, 2, 5);
    Hydrostatics h = at(hull, Waterline.level(t));
    double ellipse = PI * 3 * 2 / 2;
    double walls = 6 * (t - 2);
    assertThat(h.volume()).isCloseTo(30 * (ellipse + walls), CHORDS);
    assertThat(h.kb())
        .isCloseTo(
            (ellipse * (2 - 8 / (3 * PI)) + walls * (t + 2) / 2) / (ellipse + walls), CHORDS);
    assertThat(h.it()).isCloseTo(30 * 216 / 12.0, CHORDS);
    assertThat(at(hull, new Waterline(PI / 2, 0, 0)).volume())
        .isCloseTo(15 * (ellipse + 18), CHORDS);
    assertThat(at(hull, Waterline.of(hull, t, 0, PI)).volume()).isCloseTo(180 * (5 - t), CHORDS);
  }

  @Test
  void twinHullsShareOneWaterplane() {
    Hull one = Hulls.box(20, 2, 3);
    Hull twin = Hulls.both(Hulls.shifted(one, 0, 4, 0), Hulls.shifted(one, 0, -4, 0));
    assertThat(at(twin, Waterline.level(1)).it())
        .isCloseTo(2 * (20 * 8 / 12.0 + 40 * 16), ROUNDING);
  }
}
