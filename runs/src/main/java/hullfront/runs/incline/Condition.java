package hullfront.runs.incline;

import hullfront.naval.inclining.Afloat;
import hullfront.naval.inclining.Buoyancy;
import java.util.Optional;

/**
 * How the ship floats, for a plan or a test.
 *
 * @param freeSurfaceMoment kg·m
 */
record Condition(Afloat afloat, Optional<Buoyancy> buoyancy, double freeSurfaceMoment) {
  /** Returns the virtual rise of G, m. */
  double freeSurfaceRise() {
    return freeSurfaceMoment / afloat.displacement();
  }
}
