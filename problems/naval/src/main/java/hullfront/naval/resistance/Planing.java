package hullfront.naval.resistance;

import java.util.Map;

/**
 * A hull in steady planing, by {@link Savitsky}. Forces are horizontal, in N.
 *
 * @param pressure the weight times the tangent of the trim
 * @param spray zero unless whisker spray was asked for
 * @param hump zero unless Blount-Fox was asked for
 * @param trim the running trim of the keel, radians, bow up
 * @param porpoisingTrim the trim above which the hull porpoises, radians
 * @param wettedLengthRatio λ, the mean wetted length over the beam
 */
public record Planing(
    double friction,
    double correlation,
    double pressure,
    double spray,
    double hump,
    double trim,
    double porpoisingTrim,
    double wettedLengthRatio,
    Validity validity)
    implements Resistance {

  @Override
  public double total() {
    return friction + correlation + pressure + spray + hump;
  }

  @Override
  public Map<Part, Double> parts() {
    return Map.of(
        Part.FRICTION, friction,
        Part.CORRELATION, correlation,
        Part.PRESSURE, pressure,
        Part.SPRAY, spray,
        Part.HUMP, hump);
  }

  /**
   * Returns how far the trim is below the porpoising limit, radians: negative when it porpoises.
   */
  public double porpoisingMargin() {
    return porpoisingTrim - trim;
  }
}
