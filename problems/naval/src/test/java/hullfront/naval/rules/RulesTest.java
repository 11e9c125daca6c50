package hullfront.naval.rules;

import static hullfront.naval.Units.KNOT;
import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hullfront.naval.weights.MainDimensions;
import hullfront.testing.Prerequisites;
import org.junit.jupiter.api.Test;

class RulesTest {
  @Test
  void grossTonnageFollowsTheConvention() {
    assertThat(Tonnage.of(1e4, 0, 5, 7).gross()).isEqualTo(2800);
    assertThat(Tonnage.of(1e5, 0, 5, 7).gross()).isEqualTo(30_000);
  }

  @Test
  void tonnagesOfTheLisbonStudy() {
    assertThat(Tonnage.of(79_247.4, 28_776.6, 11.006, 15.514)).isEqualTo(new Tonnage(23_614, 7445));
    assertThat(Tonnage.of(79_247.4, 22_906, 11.006, 15.514).net())
        .as("the floor of 0.30 GT")
        .isEqualTo(7084);
  }

  @Test
  void aDeepDraughtDoesNotRaiseNetTonnagePastTheCargoVolumesOwn() {
    assertThat(Tonnage.of(1.2e5, 1e5, 9, 10).net()).isEqualTo(30_000);
  }

  @Test
  void tabularFreeboardsMatchTheConvention() {
    for (var row : Prerequisites.referenceRows("ships/freeboard_table.csv")) {
      double length = parseDouble(row.get("L_m"));
      assertThat(FreeboardTable.typeA(length)).isEqualTo(parseDouble(row.get("typeA_mm")));
      assertThat(FreeboardTable.typeB(length)).isEqualTo(parseDouble(row.get("typeB_mm")));
    }
  }

  @Test
  void theFormulasForLongShipsJoinTheTable() {
    assertThat(FreeboardTable.typeB(365.001)).isCloseTo(5303, within(1.0));
    assertThat(FreeboardTable.typeA(365.001)).isCloseTo(3433, within(1.0));
    assertThat(FreeboardTable.typeB(450)).isCloseTo(5605, within(0.5));
  }

  @Test
  void freeboardsOfAFlushDeckedSupramax() {
    var summer = new MainDimensions(185.6, 32.26, 18.0, 12.83, 0.857);
    var ship = new LoadLine(185.6, 18.0, summer.blockAt(0.85 * 18.0), 0, 0);
    assertThat(ship.freeboard(LoadLine.Type.B)).isCloseTo(5.511, within(0.002));
    assertThat(ship.freeboard(LoadLine.Type.B_60)).isCloseTo(5.130, within(0.002));
  }

  @Test
  void aForecastleCountsOnlyFromSevenPerCentOfTheLength() {
    double flush = new LoadLine(150, 13, 0.8, 0, 0).freeboard(LoadLine.Type.B);
    // Besides the deduction, a superstructure eases the sheer addition of 750 mm by S / 2L.
    assertThat(flush - new LoadLine(150, 13, 0.8, 15, 2.3).freeboard(LoadLine.Type.B))
        .isCloseTo(0.07 * 1.070 + 0.750 * 0.05, within(1e-9));
    assertThat(flush - new LoadLine(150, 13, 0.8, 6, 2.3).freeboard(LoadLine.Type.B))
        .isCloseTo(0.750 * 0.02, within(1e-9));
  }

  @Test
  void aShortShipGetsTheAdditionAndNoReduction() {
    var ship = new LoadLine(90, 6, 0.68, 0, 0);
    assertThat(ship.freeboard(LoadLine.Type.B_60))
        .isCloseTo((1075 + 7.5 * 10 * 0.35 + 12.5 * 40 * 0.75) / 1000, within(1e-9));
  }

  @Test
  void bowHeightByHand() {
    // 6250 mm for the length, times 2.08 + 0.4872 - 1.4427 - 0.1518.
    assertThat(new LoadLine(200, 20, 0.8, 0, 0).bowHeight(0.9)).isCloseTo(6.0796, within(1e-3));
  }

  @Test
  void attainedEediOfImosFirstExample() {
    assertThat(new Eedi(9930e3, 3.206 * 165, 3.206 * 210).attained(81_200e3, 14 * KNOT))
        .isCloseTo(3.7596, within(5e-5));
  }

  @Test
  void theReductionGrowsFromTenToTwentyThousandTonnes() {
    assertThat(Eedi.required(50e6, 0)).isCloseTo(5.517, within(1e-3));
    assertThat(Eedi.required(50e6, 3) / Eedi.required(50e6, 0)).isCloseTo(0.70, within(1e-12));
    assertThat(Eedi.required(15e6, 2) / Eedi.required(15e6, 0)).isCloseTo(0.90, within(1e-12));
    assertThat(Eedi.required(400e6, 1)).isEqualTo(Eedi.required(279e6, 1));
  }

  @Test
  void minimumPowerLines() {
    assertThat(Eedi.minimumPower(100e6)).isCloseTo(11_004.3e3, within(1.0));
    assertThat(Eedi.minimumPower(200e6)).isCloseTo(17_129e3, within(1.0));
    assertThat(Eedi.minimumPower(19e6)).isZero();
  }
}
