package hullfront.naval.waves;

/**
 * A quadrature over the steady waves, with the hull's complex amplitude F at each node. The arrays
 * run in parallel so that loops over them vectorise.
 */
final class Spectrum {
  /** The wavenumber and its parts along and across the track, 1/m. */
  final double[] k;

  final double[] kx;
  final double[] ky;

  /** (k/ky) dk, 1/m: the measure of both the resistance and the elevation integrals. */
  final double[] weight;

  /** F, m², with its phase taken at the aft end of the wetted hull. */
  final double[] real;

  final double[] imaginary;

  /** The nodes before this index travel; the rest die away from the track as exp(−ky |y|). */
  final int travelling;

  private Spectrum(Dispersion waves, double step, int travelling, int decaying) {
    int size = travelling + decaying;
    this.travelling = travelling;
    k = new double[size];
    kx = new double[size];
    ky = new double[size];
    weight = new double[size];
    real = new double[size];
    imaginary = new double[size];
    for (int i = 0; i < travelling; i++) {
      double t = (i + 0.5) * step;
      place(i, waves, waves.k(t), 2 * waves.k0() * t * step);
    }
    for (int i = 0; i < decaying; i++) {
      double turn = Math.PI / 2 / decaying;
      double cos = Math.cos((i + 0.5) * turn);
      double dk = 2 * waves.kLeast() * cos * Math.sqrt(1 - cos * cos) * turn;
      place(travelling + i, waves, waves.kLeast() * cos * cos, dk);
    }
  }

  /**
   * Midpoint nodes in t from 0 to {@code end}. The resistance integrand is even and analytic in t,
   * so their error falls exponentially with the step. The last weight is cut to fit, which keeps a
   * result continuous as the count changes.
   */
  static Spectrum forResistance(Dispersion waves, double step, double end) {
    int count = (int) Math.ceil(end / step);
    Spectrum spectrum = new Spectrum(waves, step, count, 0);
    spectrum.weight[count - 1] *= end / step - (count - 1);
    return spectrum;
  }

  /**
   * The same nodes, continued below the transverse wavenumber, where ky is imaginary. Those terms
   * cancel the waves ahead of the ship and, in shallow water, give the drawdown beside it.
   */
  static Spectrum forElevation(Dispersion waves, double step, double end) {
    int travelling = Math.max(3, (int) Math.ceil(end / step));
    double span = Math.PI / 2 * Math.sqrt(waves.kLeast() / waves.k0());
    int decaying = span == 0 ? 0 : Math.max(8, (int) Math.ceil(span / step));
    Spectrum spectrum = new Spectrum(waves, step, travelling, decaying);
    spectrum.correctOpenEnd(0);
    if (decaying > 0) {
      spectrum.correctOpenEnd(travelling);
    }
    return spectrum;
  }

  int size() {
    return k.length;
  }

  /** Returns |F|², m⁴. */
  double power(int i) {
    return real[i] * real[i] + imaginary[i] * imaginary[i];
  }

  private void place(int i, Dispersion waves, double wavenumber, double dk) {
    k[i] = wavenumber;
    kx[i] = waves.kx(wavenumber);
    ky[i] = Dispersion.ky(wavenumber, kx[i]);
    weight[i] = wavenumber / ky[i] * dk;
  }

  /** Euler-Maclaurin: off the track the integrand has a slope at t = 0. */
  private void correctOpenEnd(int first) {
    weight[first] *= 26.0 / 24;
    weight[first + 1] *= 21.0 / 24;
    weight[first + 2] *= 25.0 / 24;
  }
}
