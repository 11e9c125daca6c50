package hullfront.naval.hydrostatics;

import hullfront.naval.NavalException;
import hullfront.naval.Water;
import hullfront.naval.geometry.Face;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Portion;

/**
 * A hull's properties at one waterline, exact for its triangles. Centres are in the hull's axes.
 * With the hull wholly under water, the waterplane's figures and the form coefficients are zero.
 */
public final class Hydrostatics {
  private final Hull hull;
  private final Waterline waterline;
  private final Plane plane;
  private final double density;
  private final Portion immersed;
  private final Face waterplane;

  private Hydrostatics(Hull hull, Waterline waterline, Water water) {
    this.hull = hull;
    this.waterline = waterline;
    plane = waterline.plane();
    density = water.density();
    immersed = hull.below(plane);
    waterplane = immersed.face();
  }

  /**
   * Measures a hull.
   *
   * @throws NavalException if none of it is under water
   */
  public static Hydrostatics of(Hull hull, Waterline waterline, Water water) {
    Hydrostatics result = new Hydrostatics(hull, waterline, water);
    if (result.volume() == 0) {
      throw new NavalException(
          "hull out of the water",
          "No part of the hull is under water; its lowest point is at z = %.4g m",
          hull.bounds().min().z());
    }
    return result;
  }

  public Waterline waterline() {
    return waterline;
  }

  /** Returns the water's z at mid-length, m. */
  public double draught() {
    return waterline.draught(hull);
  }

  /** Returns the displaced volume, m³. */
  public double volume() {
    return immersed.volume();
  }

  /** Returns the displaced mass, kg. */
  public double displacement() {
    return density * volume();
  }

  /** Returns the area under water, m², with any transom. */
  public double wettedArea() {
    return immersed.surface();
  }

  /** Returns the waterplane's area, m². */
  public double waterplaneArea() {
    return waterplane.area();
  }

  public double lcb() {
    return immersed.centre().x();
  }

  /** Returns the centre of buoyancy's distance to starboard, m. */
  public double tcb() {
    return 0 - immersed.centre().y();
  }

  public double kb() {
    return immersed.centre().z();
  }

  public double lcf() {
    return waterplane.area() > 0 ? waterplane.centre().x() : 0;
  }

  /** Returns the centre of flotation's distance to starboard, m. */
  public double tcf() {
    return waterplane.area() > 0 ? 0 - waterplane.centre().y() : 0;
  }

  /** Returns the waterplane's transverse inertia about its centre, m⁴. */
  public double it() {
    return waterplane.vv();
  }

  /** Returns the waterplane's longitudinal inertia about its centre, m⁴. */
  public double il() {
    return waterplane.uu();
  }

  public double bmt() {
    return it() / volume();
  }

  public double bml() {
    return il() / volume();
  }

  /** Returns the z of the transverse metacentre, m, which lies vertically above B. */
  public double kmt() {
    return kb() + bmt() * plane.normal().z();
  }

  /** Returns the z of the longitudinal metacentre, m. */
  public double kml() {
    return kb() + bml() * plane.normal().z();
  }

  public double lwl() {
    return waterplane.length();
  }

  public double bwl() {
    return waterplane.breadth();
  }

  /** Returns the block coefficient on the waterline's length and beam and the draught. */
  public double cb() {
    return ratio(volume(), lwl() * bwl() * keelDepth());
  }

  /** Returns the prismatic coefficient on the midship section. */
  public double cp() {
    return ratio(volume(), lwl() * midshipArea());
  }

  /** Returns the coefficient of the section halfway along the waterline. */
  public double cm() {
    return ratio(midshipArea(), bwl() * keelDepth());
  }

  public double cwp() {
    return ratio(waterplaneArea(), lwl() * bwl());
  }

  /** Returns the mass that sinks the hull by a unit of depth, kg/m. */
  public double massPerImmersion() {
    return density * waterplaneArea();
  }

  /** Returns the moment per unit of trim over the waterline, kg·m/m, taking GMl as BMl. */
  public double momentToTrim() {
    return ratio(density * il(), lwl());
  }

  /** Returns the immersed area of the section at an x, m². */
  public double sectionArea(double x) {
    return hull.cutArea(Plane.atX(x), plane);
  }

  /** Returns the immersed area of the section halfway along the waterline, m². */
  public double midshipArea() {
    return waterplane.area() > 0 ? sectionArea(waterplane.middle().x()) : 0;
  }

  /**
   * The depth of the keel at mid-length. As is customary, a dome or skeg below the baseline does
   * not count, unless the baseline is out of the water there.
   */
  private double keelDepth() {
    double keel = Math.max(0, hull.bounds().min().z());
    double depth =
        plane.offset() - plane.normal().x() * hull.midLength() - plane.normal().z() * keel;
    return depth > 0 ? depth : -hull.lowestAbove(plane);
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
