package hullfront.naval.resistance;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.Water;
import hullfront.naval.forms.Form;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.SectionLoft;
import hullfront.naval.hydrostatics.Waterline;
import hullfront.naval.resistance.PlaningHull.Beam;
import hullfront.naval.waves.ThinShip;
import hullfront.naval.waves.WettedHull;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** The methods' inputs as measured on hulls whose answers are known. */
class FromGeometryTest {
  private static final Hull WIGLEY =
      form("wigley", Map.of("length_m", 100.0, "beam_m", 10.0, "draught_m", 6.25));
  private static final Hull BOX =
      form("box", Map.of("length_m", 40.0, "beam_m", 4.0, "depth_m", 2.0));

  @Test
  void measuresWigleysParticulars() {
    ShipParticulars ship = ShipParticulars.of(WettedHull.of(WIGLEY, Waterline.level(6.25)));
    assertThat(ship.length()).isCloseTo(100, within(1e-9));
    assertThat(ship.cp()).isCloseTo(2.0 / 3, withinPercentage(0.1));
    assertThat(ship.cm()).isCloseTo(2.0 / 3, withinPercentage(0.1));
    assertThat(ship.cwp()).isCloseTo(2.0 / 3, withinPercentage(0.1));
    assertThat(ship.lcbPercent()).isCloseTo(0, within(1e-6));
    assertThat(ship.hullArea()).isCloseTo(1487.9, withinPercentage(0.1));
    // The half-breadth 5 m from the stem is 5 (1 − 0.9²).
    assertThat(ship.entranceAngle().orElseThrow()).isCloseTo(Math.atan(0.19), within(1e-6));
    assertThat(ship.bulbArea() + ship.transomArea()).isZero();
  }

  @Test
  void trimByTheSternDeepensTheSternAndMovesTheLcbAft() {
    ShipParticulars ship =
        ShipParticulars.of(WettedHull.of(BOX, Waterline.of(BOX, 1, Math.atan(0.01), 0)));
    assertThat(ship.draughtAft()).isCloseTo(1.2, within(1e-9));
    assertThat(ship.draughtFore()).isCloseTo(0.8, within(1e-9));
    assertThat(ship.transomArea()).isCloseTo(4.8, within(1e-9));
    assertThat(ship.lcbPercent()).isCloseTo(-100 * 0.4 / 12, within(1e-9));
    assertThat(ship.bulbArea()).isZero();
  }

  @Test
  void findsABulbAheadOfTheWaterline() {
    // The stem is at x = 50; a diamond 2 m wide and 3 m high runs on to 52.
    double[][] sections = {
      {0, 0, 0, 0, 4, 1.5, 0, 4, 3, 0, 4, 6},
      {40, 0, 0, 40, 4, 1.5, 40, 4, 3, 40, 4, 6},
      {50, 0, 0, 50, 1, 1.5, 50, 0, 3, 50, 0, 6},
      {52, 0, 0, 52, 1, 1.5, 52, 0, 3, 52, 0, 3}
    };
    ShipParticulars ship =
        ShipParticulars.of(WettedHull.of(new SectionLoft(sections).hull(), Waterline.level(4)));
    assertThat(ship.length()).isCloseTo(50, within(1e-9));
    assertThat(ship.bulbArea()).isCloseTo(3, within(1e-6));
    assertThat(ship.bulbHeight()).isCloseTo(1.5, within(1e-6));
  }

  @Property(tries = 60, seed = "1")
  void findsTheChineAndDeadriseOfAPrism(
      @ForAll @DoubleRange(min = 0, max = 28) double deadrise,
      @ForAll @DoubleRange(min = 0.8, max = 1.9) double chine,
      @ForAll @DoubleRange(min = 0, max = 0.1) double flat) {
    double rise = chine * Math.tan(Math.toRadians(deadrise));
    double[][] sections = new double[2][];
    for (int i = 0; i < 2; i++) {
      double x = 3 + 12 * i;
      sections[i] =
          new double[] {x, 0, 0.2, x, chine, 0.2 + rise, x, chine + flat, 0.2 + rise, x, 2, 2.2};
    }
    WettedHull wet = WettedHull.of(new SectionLoft(sections).hull(), Waterline.level(0.6));
    PlaningHull hull = PlaningHull.of(wet, Beam.CHINE, 9000, 7.5, 1.1);
    assertThat(toDegrees(hull.deadrise())).isCloseTo(deadrise, within(1e-6));
    assertThat(hull.beam()).isCloseTo(2 * (chine + flat), within(1e-6));
    assertThat(hull.lcg()).isCloseTo(4.5, within(1e-9));
    assertThat(hull.kg()).isCloseTo(0.9, within(1e-9));
  }

  @Test
  void aDryTransomLosesItsWholeHydrostaticForce() {
    WettedHull box = WettedHull.of(BOX, Waterline.level(1));
    assertThat(SlenderBody.of(box, 15, Water.STANDARD, ThinShip.DEEP_WATER, 0).transom())
        .isCloseTo(1025 * 9.81 * 4 / 2, withinPercentage(1e-6));
  }

  @Test
  void slenderBodyDistrustsTheCriticalSpeed() {
    WettedHull wigley = WettedHull.of(WIGLEY, Waterline.level(6.25));
    assertThat(SlenderBody.of(wigley, 11, Water.STANDARD, 12.5, 0).validity().notes())
        .singleElement()
        .asString()
        .contains("depth Froude number");
    assertThat(SlenderBody.of(wigley, 14, Water.STANDARD, 12.5, 0).validity().inRange()).isTrue();
  }

  @Test
  void airDragActsOnTheOutlineAboveTheWater() {
    double area = AirDrag.frontalArea(WIGLEY, Waterline.level(6.25));
    assertThat(area).isCloseTo(10 * 3.75, within(1e-9));
    assertThat(AirDrag.of(area, 0.8, 10)).isCloseTo(1837.5, within(1e-6));
  }

  private static Hull form(String name, Map<String, Double> values) {
    return Form.named(name).orElseThrow().hull(values);
  }
}
