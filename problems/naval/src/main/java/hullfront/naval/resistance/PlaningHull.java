package hullfront.naval.resistance;

import hullfront.naval.waves.WettedHull;
import java.util.OptionalDouble;

/**
 * The prism that stands for a hull in Savitsky's method.
 *
 * @param mass kg
 * @param beam of the planing surface, m
 * @param deadrise radians
 * @param lcg forward of the transom, m
 * @param kg the centre of gravity above the keel, m
 * @param thrustAngle of the shaft to the keel, radians, positive when it pushes up
 * @param thrustOffset how far the thrust passes below the centre of gravity, m
 * @param length overall, m, where known: the wetted keel cannot be longer
 */
public record PlaningHull(
    double mass,
    double beam,
    double deadrise,
    double lcg,
    double kg,
    double thrustAngle,
    double thrustOffset,
    OptionalDouble length) {

  /** Which breadth is the planing surface's. Keep one for a whole study. */
  public enum Beam {
    /** For a true planing hull, whose sides run dry. */
    CHINE,
    /** For a hull whose sides stay wet. */
    WATERLINE
  }

  /** Refuses impossible values. */
  public PlaningHull {
    Require.positive("mass", mass);
    Require.positive("planing beam", beam);
    Require.between("deadrise in degrees", Math.toDegrees(deadrise), 0, 85);
    Require.positive("LCG forward of the transom", lcg);
    Require.notNegative("centre of gravity's height above the keel", kg);
    Require.between("thrust angle in degrees", Math.toDegrees(thrustAngle), -45, 45);
    Require.notNegative("thrust's distance from the centre of gravity", Math.abs(thrustOffset));
  }

  /**
   * Measures a hull on the section through its centre of gravity, with the thrust along the keel
   * and through that centre.
   *
   * @param mass kg
   * @param lcg m, in the hull's x
   * @param kg m, in the hull's z
   */
  public static PlaningHull of(WettedHull hull, Beam beam, double mass, double lcg, double kg) {
    Section section = Section.at(hull.hull(), lcg);
    double chine = section.chineHalfBeam();
    return new PlaningHull(
        mass,
        beam == Beam.CHINE ? 2 * chine : hull.beam(),
        section.deadrise(chine),
        lcg - hull.aft(),
        Math.max(0, kg - section.keel()),
        0,
        0,
        OptionalDouble.of(hull.hull().bounds().max().x() - hull.aft()));
  }
}
