package hullfront.naval.inclining;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * GM and KG by one method, m. Uncertainties are half-widths of 95 % intervals.
 *
 * @param gm as measured, with the free surfaces' effect in it
 * @param kg of the solid ship
 * @param byPendulum the GM that each gives alone
 * @param moment the fitted heeling moment, kg·m, for a tangent of heel within those read
 */
public record Estimate(
    double gm,
    double gmUncertainty,
    double kg,
    double kgUncertainty,
    List<Double> byPendulum,
    DoubleUnaryOperator moment) {}
