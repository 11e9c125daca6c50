package hullfront.naval.waves;

import static hullfront.naval.Units.GRAVITY;

/**
 * Which waves keep station with a ship: those with kx² = k0 k tanh kh.
 *
 * <p>They are numbered by t, with k = kLeast + k0 t². In deep water t is the tangent of the wave's
 * angle to the track. At any depth no integrand is singular in t, and none needs a root search.
 *
 * @param k0 g/V², 1/m
 * @param depth of the water, m; infinite for deep water
 * @param kLeast the transverse wave's wavenumber, 1/m; zero at and above the critical speed
 */
record Dispersion(double k0, double depth, double kLeast) {
  /** Beyond this kh, tanh kh is 1 to rounding. */
  private static final double DEEP = 20;

  static Dispersion of(double speed, double depth) {
    double k0 = GRAVITY / (speed * speed);
    if (k0 * depth > DEEP) {
      return new Dispersion(k0, depth, k0);
    }
    if (k0 * depth <= 1) {
      return new Dispersion(k0, depth, 0);
    }
    // k − k0 tanh kh is convex, so Newton's steps fall from k0 to the root without passing it.
    double k = k0;
    for (int i = 0; i < 100; i++) {
      double tanh = Math.tanh(k * depth);
      double step = (k - k0 * tanh) / (1 - k0 * depth * (1 - tanh * tanh));
      if (!(step > 1e-15 * k && step < k)) {
        break;
      }
      k -= step;
    }
    return new Dispersion(k0, depth, k);
  }

  boolean isDeep() {
    return depth == Double.POSITIVE_INFINITY;
  }

  double k(double t) {
    return kLeast + k0 * t * t;
  }

  /** The wavenumber along the track of the wave whose whole wavenumber is k. */
  double kx(double k) {
    return Math.sqrt(k0 * k * tanh(k * depth));
  }

  /** The wavenumber across the track; below kLeast, the rate of decay across it. */
  static double ky(double k, double kx) {
    return Math.sqrt(Math.max(Math.abs((k - kx) * (k + kx)), 1e-15 * k * k));
  }

  /** dky/dkx: how far astern the wave t is met, for each metre from the track. */
  double lag(double t) {
    double k = k(t);
    double kx = kx(k);
    double tanh = tanh(k * depth);
    double shoaling = tanh == 1 ? 0 : k * depth * (1 - tanh * tanh);
    return kx * (2 * k / (k0 * (tanh + shoaling)) - 1) / ky(k, kx);
  }

  // Math.tanh is a slow native call in Java 17, and Math.exp an intrinsic.
  private static double tanh(double x) {
    if (x > DEEP) {
      return 1;
    }
    return x < 0.1 ? Math.tanh(x) : 2 / (1 + Math.exp(-2 * x)) - 1;
  }
}
