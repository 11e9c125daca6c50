package hullfront.naval.stability;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hullfront.naval.Water;
import hullfront.naval.forms.Form;
import hullfront.naval.geometry.Hull;
import hullfront.naval.hydrostatics.Equilibrium;
import hullfront.naval.hydrostatics.Loading;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A box of 60 × 10 × 14 m at 7 m stays wall-sided to 54°, so its areas have closed forms. */
class IsCodeTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double BM = 100.0 / 84;
  private static final double GM = 0.5;
  private static final double KG = 3.5 + BM - GM;
  private static final double MASS = 1025 * 4200;
  private static final Hull BOX =
      Form.named("box")
          .orElseThrow()
          .hull(Map.of("length_m", 60.0, "beam_m", 10.0, "depth_m", 14.0));
  private static final Equilibrium UPRIGHT =
      Equilibrium.upright(BOX, new Loading(MASS, 30, KG), Water.STANDARD);

  private static RightingCurve curveFrom(double degrees) {
    return RightingCurve.of(UPRIGHT, RightingCurve.degrees(degrees, 52.5, 2.5));
  }

  private static double gz(double heel) {
    return Math.sin(heel) * (GM + BM / 2 * Math.pow(Math.tan(heel), 2));
  }

  private static double area(double heel) {
    return GM * (1 - cos(heel)) + BM / 2 * (1 / cos(heel) + cos(heel) - 2);
  }

  @Test
  void generalCriteriaStopAtTheFloodingAngle() {
    double floods = toRadians(36);
    List<Criterion> criteria = GeneralCriteria.of(curveFrom(0), GM, floods);
    double thirty = area(toRadians(30));
    assertThat(criteria.stream().mapToDouble(Criterion::value).toArray())
        .containsExactly(
            new double[] {thirty, area(floods), area(floods) - thirty, gz(floods), 36, GM},
            within(1e-5));
    assertThat(criteria)
        .extracting(Criterion::limit)
        .containsExactly(0.055, 0.09, 0.03, 0.2, 25.0, 0.15);
  }

  @Test
  void rollIsReadFromTheCodesTables() {
    // B/T 2.85, Cb 0.575, and bilge keels of 1.75 %: each halfway between two entries.
    Rolling rolling = new Rolling(100, 17.1, 6, 0.575, 7.2, 1.83);
    double period = 2 * (0.373 + 0.023 * 2.85 - 0.043) * 17.1 / Math.sqrt(1.83);
    double s = 0.093 + (period - 8) / 4 * (0.065 - 0.093);
    double withoutK = toRadians(109 * 0.92 * 0.92 * Math.sqrt(0.85 * s));
    assertThat(rolling.period()).isCloseTo(period, within(1e-12));
    assertThat(rolling.angle(new Windage(1, 1, 0.0175 * 1710, false)))
        .isCloseTo(0.915 * withoutK, within(1e-12));
    assertThat(rolling.angle(new Windage(1, 1, 0, true))).isCloseTo(0.7 * withoutK, within(1e-12));
    assertThat(rolling.outOfRange()).isEmpty();
    assertThat(new Rolling(100, 24, 6, 0.7, 10, 0.1).outOfRange()).hasSize(3);
  }

  @Test
  void weatherAreasMatchTheirIntegralsWithOrWithoutTheWindwardCurve() {
    Windage windage = new Windage(600, 8, 0, false);
    double steady = 504 * 600 * 8 / (9.81 * MASS);
    for (double first : new double[] {0, -40}) {
      WeatherCriterion found =
          WeatherCriterion.of(UPRIGHT, curveFrom(first), windage, toRadians(15), NEVER);
      assertThat(gz(found.steadyHeel())).isCloseTo(steady, within(1e-6));
      assertThat(gz(found.gustHeel())).isCloseTo(1.5 * steady, within(1e-6));
      double windward = found.steadyHeel() - found.rollAngle();
      double gust = found.gustHeel();
      double end = toRadians(50);
      assertThat(windward).isNegative();
      assertThat(found.areaA())
          .isCloseTo(1.5 * steady * (gust - windward) - area(gust) + area(windward), within(1e-6));
      assertThat(found.areaB())
          .isCloseTo(area(end) - area(gust) - 1.5 * steady * (end - gust), within(1e-5));
      assertThat(found.criteria().get(0).limit()).isCloseTo(12, within(1e-9));
    }
  }

  @Test
  void aWindThatOvercomesTheShipFailsBoth() {
    WeatherCriterion found =
        WeatherCriterion.of(UPRIGHT, curveFrom(0), new Windage(9000, 50, 0, false), 1, NEVER);
    assertThat(found.criteria())
        .noneMatch(Criterion::passed)
        .allMatch(c -> Double.isFinite(c.value()));
  }
}
