package hullfront.catalog.bulkcarrier;

import static hullfront.catalog.bulkcarrier.In.D;

import hullfront.catalog.ship.CriteriaCheck;
import hullfront.engine.problem.Check;
import hullfront.engine.problem.Output;
import hullfront.engine.problem.Scores;
import hullfront.naval.NavalException;
import hullfront.naval.manoeuvring.Coefficient;
import hullfront.naval.manoeuvring.Manoeuvrability;
import hullfront.naval.manoeuvring.Particulars;
import hullfront.naval.manoeuvring.Ship;
import hullfront.naval.weights.MainDimensions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Simulated turning, yaw-checking and stopping trials, run only when something asks for them. */
final class Handling {
  private final Map<Output, ToDoubleFunction<Manoeuvrability>> outputs = new LinkedHashMap<>();
  private final Check imo =
      D.check("imo_manoeuvring", "", "Weakest MSC.137(76) criterion over its limit; indicative");

  Handling() {
    D.section("Manoeuvring, indicative");
    add("advance_m", "m", "Advance in a turning circle", m -> m.turning().advance());
    add("transfer_m", "m", "Transfer", m -> m.turning().transfer());
    add("tactical_diameter_m", "m", "Tactical diameter", m -> m.turning().tacticalDiameter());
    add(
        "first_overshoot_deg",
        "°",
        "First overshoot in a 10°/10° zig-zag",
        m -> Math.toDegrees(m.zigZag10().firstOvershoot()));
    add(
        "second_overshoot_deg",
        "°",
        "Second overshoot",
        m -> Math.toDegrees(m.zigZag10().secondOvershoot().orElseThrow()));
    add(
        "course_stability",
        "",
        "Decay of a yaw in a ship's length; negative if unstable",
        Manoeuvrability::courseStability);
    add("track_reach_m", "m", "Track reach in a crash stop", m -> m.stop().trackReach());
  }

  void judge(Concept c, Scores scores) {
    boolean checked = c.in.flag(In.IMO_MANOEUVRING);
    if (!checked && outputs.keySet().stream().noneMatch(c.in::wants)) {
      return;
    }
    Ship ship = model(c);
    Manoeuvrability trials;
    try {
      trials = Manoeuvrability.of(ship);
    } catch (NavalException e) {
      if (checked) {
        throw e;
      }
      scores.note("No manoeuvring figures: " + e.getMessage());
      return;
    }
    outputs.forEach((output, value) -> scores.set(output, value.applyAsDouble(trials)));
    if (checked) {
      CriteriaCheck.judge(scores, imo, trials.criteria());
    }
    ship.warnings().forEach(warning -> scores.note("Manoeuvring: " + warning + "."));
  }

  private static Ship model(Concept c) {
    MainDimensions ship = c.ship;
    Drive drive = c.pass.drive();
    return Ship.of(
            new Particulars(
                ship.length(), ship.beam(), ship.draught(), ship.block(), drive.speed()))
        .withResistance(drive.resistance().total())
        .with(Coefficient.PROPELLER_DIAMETER, drive.powering().propeller().diameter())
        .with(Coefficient.LCG, c.loaded.afloat().loading().lcg() - ship.length() / 2);
  }

  private void add(
      String name, String unit, String description, ToDoubleFunction<Manoeuvrability> value) {
    outputs.put(D.outputOnDemand(name, unit, description), value);
  }
}
