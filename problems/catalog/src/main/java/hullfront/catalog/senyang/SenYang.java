package hullfront.catalog.senyang;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import hullfront.engine.problem.Check;
import hullfront.engine.problem.Declaration;
import hullfront.engine.problem.DesignFailure;
import hullfront.engine.problem.Input;
import hullfront.engine.problem.Inputs;
import hullfront.engine.problem.Output;
import hullfront.engine.problem.Problem;
import hullfront.engine.problem.Scores;

/**
 * Sen and Yang's bulk carrier as Parsons and Scott state it. The usual ranges are the bounds of
 * their Panamax case. The formulas keep their own units (m, t, kW, knots, days) and constants, so
 * that results match the literature digit for digit.
 */
public final class SenYang implements Problem {
  private static final Declaration.Builder D =
      Declaration.builder("sen-yang", "Sen and Yang's bulk-carrier benchmark, Panamax case");

  private static final Input LENGTH = dimension("length_m", "Length", 195, 150, 274.32);
  private static final Input BEAM = dimension("beam_m", "Beam", 32, 20, 32.31);
  private static final Input DEPTH = dimension("depth_m", "Depth", 17, 13, 25);
  private static final Input DRAUGHT = dimension("draught_m", "Draught", 11, 10, 11.71);
  private static final Input SPEED =
      D.number("speed_kn", "kn", "Speed").byDefault(15).usual(14, 18).allowed(1, 40).add();
  private static final Input BLOCK =
      D.number("cb", "", "Block coefficient")
          .byDefault(0.7)
          .usual(0.63, 0.75)
          .allowed(0.4, 1)
          .add();
  private static final Input LEAST_DEADWEIGHT =
      D.number("min_deadweight_t", "t", "Least deadweight; some copies of the problem have 3000")
          .byDefault(25_000)
          .allowed(0, 500_000)
          .add();

  private static final Output COST = D.output("cost_per_t", "£/t", "Transport cost");
  private static final Output LIGHTSHIP = D.output("lightship_t", "t", "Lightship");
  private static final Output ANNUAL_CARGO = D.output("annual_cargo_t", "t", "Cargo in a year");
  private static final Output DEADWEIGHT = D.output("deadweight_t", "t", "Deadweight");
  private static final Output POWER = D.output("power_kW", "kW", "Engine power");

  private static final Check LENGTH_BEAM = D.check("length_beam", "", "L/B of at least 6");
  private static final Check LENGTH_DEPTH = D.check("length_depth", "", "L/D of at most 15");
  private static final Check LENGTH_DRAUGHT = D.check("length_draught", "", "L/T of at most 19");
  private static final Check DRAUGHT_DEADWEIGHT =
      D.check("draught_deadweight", "m", "Draught usual for the deadweight");
  private static final Check DRAUGHT_DEPTH =
      D.check("draught_depth", "m", "Draught that leaves enough freeboard");
  private static final Check MIN_DEADWEIGHT = D.check("min_deadweight", "t", "Least deadweight");
  private static final Check MAX_DEADWEIGHT = D.check("max_deadweight", "t", "Greatest deadweight");
  private static final Check FROUDE = D.check("froude", "", "Froude number of at most 0.32");
  private static final Check GM = D.check("gm", "m", "GM of at least 7 % of the beam");

  private static final Declaration DECLARATION = D.build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Scores evaluate(Inputs inputs) {
    double l = inputs.get(LENGTH);
    double b = inputs.get(BEAM);
    double d = inputs.get(DEPTH);
    double t = inputs.get(DRAUGHT);
    double v = inputs.get(SPEED);
    double cb = inputs.get(BLOCK);

    double displacement = 1.025 * l * b * t * cb;
    double froude = 0.5144 * v / sqrt(9.8065 * l);
    double power = pow(displacement, 2.0 / 3) * v * v * v / admiraltyCoefficient(cb, froude);
    double steel = 0.034 * pow(l, 1.7) * pow(b, 0.7) * pow(d, 0.4) * sqrt(cb);
    double outfit = pow(l, 0.8) * pow(b, 0.6) * pow(d, 0.3) * pow(cb, 0.1);
    double lightship = steel + outfit + 0.17 * pow(power, 0.9);
    double deadweight = displacement - lightship;

    double dailyFuel = 0.19 * 24 * power / 1000 + 0.2;
    double seaDays = 5000 / (24 * v);
    double cargo = deadweight - dailyFuel * (seaDays + 5) - 2 * sqrt(deadweight);
    if (!(cargo > 0)) {
      throw new DesignFailure("no cargo", "The lightship and fuel leave no weight for cargo");
    }
    double trips = 350 / (seaDays + 2 * (cargo / 8000 + 0.5));
    double price = 1.3 * (2000 * pow(steel, 0.85) + 3500 * outfit + 2400 * pow(power, 0.8));
    double tripCost = 1.05 * 100 * dailyFuel * seaDays + 6.3 * pow(deadweight, 0.8);
    double annualCost = 0.2 * price + 40_000 * pow(deadweight, 0.3) + trips * tripCost;
    double gm = 0.53 * t + (0.085 * cb - 0.002) * b * b / (t * cb) - (1 + 0.52 * d);

    return new Scores(DECLARATION)
        .set(COST, annualCost / (trips * cargo))
        .set(LIGHTSHIP, lightship)
        .set(ANNUAL_CARGO, trips * cargo)
        .set(DEADWEIGHT, deadweight)
        .set(POWER, power)
        .atLeast(LENGTH_BEAM, l / b, 6)
        .atMost(LENGTH_DEPTH, l / d, 15)
        .atMost(LENGTH_DRAUGHT, l / t, 19)
        .atMost(DRAUGHT_DEADWEIGHT, t, 0.45 * pow(deadweight, 0.31))
        .atMost(DRAUGHT_DEPTH, t, 0.7 * d + 0.7)
        .atLeast(MIN_DEADWEIGHT, deadweight, inputs.get(LEAST_DEADWEIGHT))
        .atMost(MAX_DEADWEIGHT, deadweight, 500_000)
        .atMost(FROUDE, froude, 0.32)
        .atLeast(GM, gm, 0.07 * b);
  }

  private static double admiraltyCoefficient(double cb, double froude) {
    double a = 4977.06 * cb * cb - 8105.61 * cb + 4456.51;
    double b = -10847.2 * cb * cb + 12817 * cb - 6960.32;
    if (a + b * froude <= 0) {
      throw new DesignFailure(
          "too fast for the power formula", "The Admiralty coefficient is not positive");
    }
    return a + b * froude;
  }

  private static Input dimension(String name, String words, double value, double min, double max) {
    return D.number(name, "m", words).byDefault(value).usual(min, max).allowed(1, 1000).add();
  }
}
