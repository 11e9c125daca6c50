package hullfront.naval.hydrostatics;

import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Point;

/**
 * The water's surface in a hull's axes. The hull is heeled about its own x axis, which is then
 * trimmed out of the horizontal.
 *
 * @param heel rad, positive to starboard
 * @param trim rad, positive by the stern
 * @param level the surface's height above the hull's origin, m; unlike a draught, defined at 90°
 */
public record Waterline(double heel, double trim, double level) {
  /** Returns the waterline of a hull upright on an even keel. */
  public static Waterline level(double draught) {
    return new Waterline(0, 0, draught);
  }

  /** Returns the waterline that crosses the centreplane at this z at the hull's mid-length. */
  public static Waterline of(Hull hull, double draught, double trim, double heel) {
    return through(new Point(hull.midLength(), 0, draught), trim, heel);
  }

  /** Returns the waterline through a point. */
  public static Waterline through(Point point, double trim, double heel) {
    return new Waterline(heel, trim, new Waterline(heel, trim, 0).plane().heightOf(point));
  }

  /**
   * Returns the surface, with u forward, v to port and the normal up, all as the earth has them.
   */
  public Plane plane() {
    double sinHeel = whole(Math.sin(heel));
    double cosHeel = whole(Math.cos(heel));
    double sinTrim = Math.sin(trim);
    double cosTrim = Math.cos(trim);
    return new Plane(
        new Point(cosTrim, -sinTrim * sinHeel, -sinTrim * cosHeel),
        new Point(0, cosHeel, -sinHeel),
        new Point(sinTrim, cosTrim * sinHeel, cosTrim * cosHeel),
        level);
  }

  /** At 90° and 180°, keeps a flat side or deck exactly parallel to the water. */
  private static double whole(double ratio) {
    return Math.abs(ratio) < 1e-15 ? 0 : ratio;
  }

  /** Returns the water's z on the centreplane at an x, m. It has no meaning near 90° of heel. */
  public double draughtAt(double x) {
    return (level - Math.sin(trim) * x) / (Math.cos(trim) * Math.cos(heel));
  }

  /** Returns the draught at the hull's mid-length, m. */
  public double draught(Hull hull) {
    return draughtAt(hull.midLength());
  }

  /** Returns the height of a point above the water, m. */
  public double heightOf(Point point) {
    return plane().heightOf(point);
  }
}
