package hullfront.naval.hydrostatics;

import hullfront.naval.NavalException;
import hullfront.naval.geometry.Point;
import java.util.List;

/**
 * A mass and its centre: one item, or all that a hull carries with the hull itself.
 *
 * @param mass kg
 * @param lcg m, in the hull's x
 * @param tcg m, positive to starboard
 * @param kg m above the baseline
 * @param freeSurfaceMoment kg·m: each slack tank's transverse inertia times its liquid's density
 */
public record Loading(double mass, double lcg, double tcg, double kg, double freeSurfaceMoment) {
  public Loading {
    if (!Double.isFinite(mass + lcg + tcg + kg + freeSurfaceMoment)) {
      throw new NavalException("weight not finite", "A mass or its centre is not a finite number");
    }
  }

  /** A solid mass on the centreline. */
  public Loading(double mass, double lcg, double kg) {
    this(mass, lcg, 0, kg, 0);
  }

  /** Adds items up. A negative mass is one taken off. */
  public static Loading sum(List<Loading> items) {
    double mass = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    double freeSurface = 0;
    for (Loading item : items) {
      mass += item.mass;
      x += item.mass * item.lcg;
      y += item.mass * item.tcg;
      z += item.mass * item.kg;
      freeSurface += item.freeSurfaceMoment;
    }
    if (!(mass > 0)) {
      throw new NavalException("no mass", "The weights add up to %.4g t", mass / 1000);
    }
    return new Loading(mass, x / mass, y / mass, z / mass, freeSurface);
  }

  /** Returns the centre of gravity in the hull's axes, where y is to port. */
  public Point centre() {
    return new Point(lcg, -tcg, kg);
  }

  /** Returns the virtual rise of G from slack tanks, m. */
  public double freeSurfaceRise() {
    return freeSurfaceMoment / mass;
  }
}
