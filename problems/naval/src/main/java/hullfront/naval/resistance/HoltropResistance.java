package hullfront.naval.resistance;

import java.util.Map;

/**
 * Resistance by either of Holtrop's methods. Forces are in N.
 *
 * @param friction RF
 * @param form k1 RF
 * @param appendages RAPP
 * @param wave RW
 * @param bulb RB
 * @param transom RTR
 * @param correlation RA
 * @param formFactor 1 + k1
 * @param allowance CA
 * @param viscousCoefficient CV = (1 + k) CF + CA with the appendages, on which the wake depends
 */
public record HoltropResistance(
    double friction,
    double form,
    double appendages,
    double wave,
    double bulb,
    double transom,
    double correlation,
    double formFactor,
    double allowance,
    double viscousCoefficient,
    Validity validity)
    implements Resistance {

  /** Returns this with a further drag, N, counted among the appendages: the load on a propeller. */
  public HoltropResistance plus(double drag) {
    return new HoltropResistance(
        friction,
        form,
        appendages + drag,
        wave,
        bulb,
        transom,
        correlation,
        formFactor,
        allowance,
        viscousCoefficient,
        validity);
  }

  @Override
  public double total() {
    return friction + form + appendages + wave + bulb + transom + correlation;
  }

  @Override
  public Map<Part, Double> parts() {
    return Map.of(
        Part.FRICTION, friction,
        Part.FORM, form,
        Part.APPENDAGE, appendages,
        Part.WAVE, wave,
        Part.BULB, bulb,
        Part.TRANSOM, transom,
        Part.CORRELATION, correlation);
  }
}
