package hullfront.naval.forms;

import hullfront.naval.forms.HardChineLines.Plating;

/** Adds up four-sided plates whose corners are x, y, z at offsets into two sections. */
final class PlatingSum {
  private double area;
  private double momentX;
  private double momentZ;

  /** Adds the plate between two points of two sections, and its mirror image. */
  void addPair(double[] aft, double[] fore, int lower, int upper) {
    // A plate's area is half the cross product of its diagonals.
    double ux = fore[upper] - aft[lower];
    double uy = fore[upper + 1] - aft[lower + 1];
    double uz = fore[upper + 2] - aft[lower + 2];
    double vx = fore[lower] - aft[upper];
    double vy = fore[lower + 1] - aft[upper + 1];
    double vz = fore[lower + 2] - aft[upper + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    add(
        Math.sqrt(nx * nx + ny * ny + nz * nz),
        (aft[lower] + aft[upper] + fore[lower] + fore[upper]) / 4,
        (aft[lower + 2] + aft[upper + 2] + fore[lower + 2] + fore[upper + 2]) / 4);
  }

  /** Adds the trapezium between two port points and their mirror images. */
  void addAcross(double[] first, int a, double[] second, int b) {
    double dx = second[b] - first[a];
    double dz = second[b + 2] - first[a + 2];
    double meanBreadth = first[a + 1] + second[b + 1];
    if (meanBreadth > 0) {
      double centre = (meanBreadth + second[b + 1]) / (3 * meanBreadth);
      add(
          meanBreadth * Math.sqrt(dx * dx + dz * dz),
          first[a] + centre * dx,
          first[a + 2] + centre * dz);
    }
  }

  private void add(double plate, double x, double z) {
    area += plate;
    momentX += plate * x;
    momentZ += plate * z;
  }

  Plating plating() {
    return new Plating(area, momentX / area, momentZ / area);
  }
}
