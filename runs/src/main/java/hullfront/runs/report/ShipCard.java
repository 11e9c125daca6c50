package hullfront.runs.report;

import hullfront.catalog.ship.ShipDetails;
import hullfront.catalog.ship.ShipDetails.SpeedPoint;
import hullfront.catalog.ship.ShipDetails.Weight;
import hullfront.naval.Units;
import hullfront.naval.stability.RightingCurve;
import hullfront.runs.drawings.Arrangement;
import hullfront.runs.drawings.LinesDrawings;
import hullfront.runs.drawings.WaveDrawing;
import hullfront.viewer.Bars;
import hullfront.viewer.Chart;
import hullfront.viewer.DesignCard;
import hullfront.viewer.DesignCard.Part;
import java.util.Arrays;
import java.util.List;

/** The pictures of one ship. */
final class ShipCard {
  /** How much a card holds. */
  enum Detail {
    /** One of a file's hundreds. */
    COMPACT,
    /** A file's baseline, knee or extreme, which has its wave pattern. */
    NOTABLE,
    /** Served on request; its files are too. */
    LIVE
  }

  private static final double HEEL_STEP_DEG = 2;
  private static final double KILO = 1000;
  private static final int WAVE_COLUMNS = 361;
  private static final int WAVE_ROWS = 161;

  private ShipCard() {}

  static void fill(DesignCard card, ShipDetails ship, Detail detail) {
    LinesDrawings lines = new LinesDrawings(ship.hull(), ship.waterline());
    card.add(lines.mesh())
        .add(Part.BODY, lines.bodyPlan())
        .add(Part.PROFILE, lines.profile())
        .add(Part.BREADTHS, lines.halfBreadth());
    if (!ship.weights().isEmpty()) {
      card.add(weights(ship.weights()));
    }
    card.add(Part.GZ, levers(ship.rightingCurve())).add(Part.RESISTANCE, resistance(ship));
    if (!ship.compartments().isEmpty()) {
      Arrangement arrangement = new Arrangement(ship);
      card.add(arrangement.profile()).add(arrangement.midship()).add(arrangement.capacities());
    }
    if (detail != Detail.COMPACT) {
      ship.wavePattern(WAVE_COLUMNS, WAVE_ROWS)
          .map(pattern -> WaveDrawing.of(pattern, ship.hull(), ship.waterline()))
          .ifPresent(field -> card.add(field.caption("At the design speed, by linear theory.")));
    }
  }

  private static Bars weights(List<Weight> weights) {
    Bars bars = Bars.titled("Weights", "t");
    weights.forEach(
        weight ->
            bars.bar(Labels.spoken(weight.name(), ""), weight.loading().mass() / Units.TONNE));
    return bars;
  }

  private static Chart levers(RightingCurve curve) {
    double last =
        Math.floor(Math.toDegrees(curve.lastHeel()) / HEEL_STEP_DEG + 1e-6) * HEEL_STEP_DEG;
    double[] heels = RightingCurve.degrees(0, last, HEEL_STEP_DEG);
    return Chart.titled("Righting lever")
        .x("Heel", "°")
        .y("GZ", "m")
        .line(
            "GZ",
            Arrays.stream(heels).map(Math::toDegrees).toArray(),
            Arrays.stream(heels).map(curve::gz).toArray());
  }

  private static Chart resistance(ShipDetails ship) {
    List<SpeedPoint> curve = ship.resistanceCurve();
    List<SpeedPoint> doubtful = curve.stream().filter(point -> !point.inRange()).toList();
    return Chart.titled("Resistance against speed")
        .x("Speed", "kn")
        .y("Resistance", "kN")
        .line("Resistance", knots(curve), kilonewtons(curve))
        .outOfRange(knots(doubtful), kilonewtons(doubtful))
        .limitX("Design speed", ship.speed() / Units.KNOT);
  }

  private static double[] knots(List<SpeedPoint> points) {
    return points.stream().mapToDouble(point -> point.speed() / Units.KNOT).toArray();
  }

  private static double[] kilonewtons(List<SpeedPoint> points) {
    return points.stream().mapToDouble(point -> point.total() / KILO).toArray();
  }
}
