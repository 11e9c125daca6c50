package hullfront.catalog.ship;

import hullfront.engine.problem.DesignFailure;
import hullfront.engine.problem.Inputs;
import hullfront.engine.problem.Problem;
import hullfront.naval.NavalException;

/** A problem whose designs are ships. */
public interface ShipProblem extends Problem {
  /**
   * Builds the very ship that {@link #evaluate} scores.
   *
   * @throws DesignFailure if it cannot be built or floated
   */
  ShipDetails details(Inputs inputs);

  /** Turns a hull or condition without an answer into a failed design with the same reason. */
  static DesignFailure failure(NavalException cause) {
    return new DesignFailure(cause.reason(), String.valueOf(cause.getMessage()));
  }
}
