package hullfront.catalog.fastcraft;

import static hullfront.naval.Units.TONNE;

import hullfront.catalog.ship.ShipDetails;
import hullfront.catalog.ship.ShipProblem;
import hullfront.engine.problem.Declaration;
import hullfront.engine.problem.Inputs;
import hullfront.engine.problem.Scores;
import hullfront.naval.NavalException;
import hullfront.naval.hydrostatics.Hydrostatics;

/** A hard-chine passenger boat. The defaults are a 25 m express ferry of the Amazon. */
public final class FastCraft implements ShipProblem {
  @Override
  public Declaration declaration() {
    return Out.DECLARATION;
  }

  @Override
  public Scores evaluate(Inputs inputs) {
    try {
      Boat boat = new Boat(inputs);
      Hydrostatics upright = boat.afloat().hydrostatics();
      Scores scores = new Scores(declaration());
      scoreLoad(boat, upright, scores);
      Safety.score(boat, upright, scores);
      Performance.score(boat, upright, scores);
      return scores;
    } catch (NavalException failure) {
      throw ShipProblem.failure(failure);
    }
  }

  @Override
  public ShipDetails details(Inputs inputs) {
    try {
      return new BoatDetails(new Boat(inputs));
    } catch (NavalException failure) {
      throw ShipProblem.failure(failure);
    }
  }

  private static void scoreLoad(Boat boat, Hydrostatics upright, Scores scores) {
    Weights weights = boat.weights;
    double displacement = boat.afloat().loading().mass();
    double lightship = weights.lightship(boat.power);
    double fuel = weights.fuel(boat.power).mass();
    double floor = boat.cabin.floorArea();
    scores
        .set(Out.DISPLACEMENT, displacement / TONNE)
        .set(Out.DRAUGHT, upright.draught())
        .set(Out.LWL, upright.lwl())
        .set(Out.BWL, upright.bwl())
        .set(Out.WETTED, upright.wettedArea())
        .set(Out.FLOOR, floor)
        .set(Out.STRUCTURE, weights.structure.mass() / TONNE)
        .set(Out.SUPERSTRUCTURE, weights.superstructure.mass() / TONNE)
        .set(Out.MACHINERY, weights.machinery(boat.power).mass() / TONNE)
        .set(Out.LIGHTSHIP, lightship / TONNE)
        .set(Out.FUEL, fuel / TONNE)
        .set(Out.PAYLOAD, (displacement - lightship - fuel) / TONNE)
        .atLeast(Out.FLOOR_CHECK, floor, boat.in.get(In.PASSENGERS) * boat.in.get(In.SEAT_AREA));
    if (boat.in.isSet(In.FIXED_DRAUGHT)) {
      scores.note(
          "At a fixed draught each hull carries its own payload_t: this is not like with like.");
    }
  }
}
