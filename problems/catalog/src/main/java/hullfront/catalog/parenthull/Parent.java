package hullfront.catalog.parenthull;

import hullfront.naval.geometry.Hull;
import hullfront.naval.stability.FloodingPoint;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the application attaches to the input {@code hull} of the problem parent-hull.
 *
 * @param designDraught m, where the hull's file gives one
 */
public record Parent(Hull hull, OptionalDouble designDraught, List<FloodingPoint> floodingPoints) {
  public Parent {
    floodingPoints = List.copyOf(floodingPoints);
  }
}
