package hullfront.runs.resistance;

import static hullfront.naval.Units.TONNE;

import hullfront.naval.resistance.Method;
import hullfront.naval.resistance.PlaningHull;
import hullfront.naval.resistance.ShipParticulars;
import hullfront.runs.console.Field;
import hullfront.runs.console.Result;
import java.util.Set;

/** Shows what was measured on a hull, under the keys of {@code form: particulars}. */
final class InputsReport {
  private InputsReport() {}

  static void add(Result result, Craft craft, Set<Method> methods) {
    if (!(craft instanceof MeasuredCraft)) {
      return;
    }
    Result section = result.section("particulars", "Measured on the hull");
    addShip(section, craft.ship());
    if (methods.contains(Method.SAVITSKY)) {
      addPlaning(section, craft.planing());
    }
  }

  private static void addShip(Result section, ShipParticulars ship) {
    section
        .value(Field.of("lwl_m", "Waterline length", "m", 3), ship.length())
        .value(Field.of("beam_m", "Waterline beam", "m", 3), ship.beam())
        .value(Field.of("draught_fore_m", "Draught forward", "m", 3), ship.draughtFore())
        .value(Field.of("draught_aft_m", "Draught aft", "m", 3), ship.draughtAft())
        .value(Field.of("volume_m3", "Volume", "m³"), ship.volume())
        .value(Field.of("lcb_percent", "LCB forward of mid-length", "%", 2), ship.lcbPercent())
        .value(Field.of("cm", "Greatest section's coefficient", "", 3), ship.cm())
        .value(Field.of("cwp", "Waterplane coefficient", "", 3), ship.cwp())
        .value(Field.of("wetted_area_m2", "Wetted area, less the transom", "m²"), ship.hullArea())
        .value(Field.of("transom_area_m2", "Immersed transom", "m²"), ship.transomArea())
        .value(Field.of("bulb_area_m2", "Bulb's section", "m²"), ship.bulbArea())
        .value(Field.of("bulb_height_m", "Its centre above the keel", "m", 3), ship.bulbHeight())
        .value(
            Field.of("entrance_half_angle_deg", "Half angle of entrance", "°", 1),
            Math.toDegrees(ship.entranceAngle().orElse(Double.NaN)));
  }

  private static void addPlaning(Result section, PlaningHull hull) {
    section
        .value(Field.of("displacement_t", "Displacement", "t"), hull.mass() / TONNE)
        .value(Field.of("chine_beam_m", "Planing beam", "m", 3), hull.beam())
        .value(
            Field.of("deadrise_deg", "Deadrise at the LCG", "°", 1),
            Math.toDegrees(hull.deadrise()))
        .value(Field.of("lcg_m", "LCG forward of the transom", "m", 3), hull.lcg())
        .value(Field.of("kg_m", "KG above the keel", "m", 3), hull.kg());
  }
}
