package hullfront.naval.forms;

import hullfront.naval.NavalException;
import hullfront.naval.geometry.Hull;
import java.util.Map;

/**
 * What is asked of a single-screw merchant hull. The design waterline runs from the aft
 * perpendicular at x = 0 to the forward one, so the coefficients hold on either length.
 *
 * @param length between perpendiculars, m
 * @param beam m
 * @param draught m
 * @param depth to the flat deck, m
 * @param block block coefficient
 * @param midship midship-section coefficient, which sets the bilge radius
 * @param lcb centre of buoyancy forward of midship, as a share of the length
 * @param bulbLength reach of the bulb beyond the forward perpendicular, as a share of the length;
 *     zero for a plain stem
 * @param sternShape of the after sections, from -1 for V to 1 for U
 * @param transomImmersion as a share of the draught. At zero the counter overhangs to a dry
 *     transom; an immersed transom stands at the aft perpendicular
 */
public record MerchantShape(
    double length,
    double beam,
    double draught,
    double depth,
    double block,
    double midship,
    double lcb,
    double bulbLength,
    double sternShape,
    double transomImmersion) {

  /** Refuses a hull with no freeboard. */
  public MerchantShape {
    if (!(depth > draught)) {
      throw new NavalException(
          "no freeboard", "The depth of %.2f m must exceed the draught of %.2f m", depth, draught);
    }
  }

  /**
   * Draws the hull.
   *
   * @throws NavalException if no fair hull has this Cb, Cm and LCB together
   */
  public Hull hull() {
    return new MerchantLines(this).hull();
  }

  /** Returns the values that draw this hull with the form named "merchant". */
  public Map<String, Double> parameters() {
    return Merchant.values(this);
  }

  /** Returns the midship coefficient usual for a block coefficient (the HSVA series' fit). */
  public static double usualMidship(double block) {
    return Math.min(0.998, 1 / (1 + Math.pow(1 - block, 3.5)));
  }

  /**
   * Returns the centre of buoyancy usual for a block coefficient, as a share of the length forward
   * of midship: 20 (Cb - 0.675) per cent, held to 3 %, beyond which the fullest bows turn square.
   */
  public static double usualLcb(double block) {
    return Math.min(0.03, 0.2 * (block - 0.675));
  }
}
