package hullfront.testing;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Michell's integral in deep water, written straight from the textbook: a sum over every cell of
 * the centreplane for every wave angle. It shares nothing with the product's kernel, so tests use
 * it as an oracle and the benchmark as a yardstick.
 */
public final class PlainMichell {
  private static final double GRAVITY = 9.81;

  private final double aft;
  private final double dx;
  private final double dz;

  /** ∂f/∂x in each cell, from aft and from the surface. */
  private final double[][] slopes;

  /**
   * Divides a closed hull into even cells.
   *
   * @param halfBreadth at x and at a depth below the water, m; zero at both ends
   */
  public PlainMichell(
      DoubleBinaryOperator halfBreadth,
      double aft,
      double fore,
      double draught,
      int columns,
      int rows) {
    this.aft = aft;
    dx = (fore - aft) / columns;
    dz = draught / rows;
    slopes = new double[columns][rows];
    for (int i = 0; i < columns; i++) {
      for (int j = 0; j < rows; j++) {
        double depth = (j + 0.5) * dz;
        double behind = halfBreadth.applyAsDouble(aft + i * dx, depth);
        slopes[i][j] = (halfBreadth.applyAsDouble(aft + (i + 1) * dx, depth) - behind) / dx;
      }
    }
  }

  /**
   * Returns the wave resistance, N, of Wigley's hull of 100 × 10 × 6.25 m by speed, m/s. Its cells
   * and angles are about the fewest that match the product's worst error from Fn 0.2 to 1, 0.25 %.
   */
  public static DoubleUnaryOperator wigley(double density) {
    PlainMichell hull =
        new PlainMichell(
            (x, depth) -> 5 * (1 - x * x / 2500) * (1 - Math.pow(depth / 6.25, 2)),
            -50,
            50,
            6.25,
            40,
            12);
    return speed -> hull.resistance(speed, density, 24, 96);
  }

  /** Returns 4ρg²/(πV²) ∫ |F|² sec³θ dθ, N, by midpoints in tan θ up to {@code lastTan}. */
  public double resistance(double speed, double density, double lastTan, int angles) {
    double k0 = GRAVITY / (speed * speed);
    double step = lastTan / angles;
    double sum = 0;
    for (int a = 0; a < angles; a++) {
      double sec = Math.hypot(1, (a + 0.5) * step);
      double[] f = amplitude(k0, sec);
      sum += (f[0] * f[0] + f[1] * f[1]) * sec * step;
    }
    return 4 * density * GRAVITY * k0 / Math.PI * sum;
  }

  /** Returns the far-field elevation, m, at each x on a line astern and y to one side. */
  public double[] elevations(double speed, double[] x, double y, double lastTan, int angles) {
    double k0 = GRAVITY / (speed * speed);
    double step = lastTan / angles;
    double[] elevations = new double[x.length];
    for (int a = 0; a < angles; a++) {
      double tan = (a + 0.5) * step;
      double sec = Math.hypot(1, tan);
      double[] f = amplitude(k0, sec);
      // The waves at +θ and −θ together.
      double size = -4 * k0 / Math.PI * sec * step * Math.cos(k0 * sec * tan * y);
      for (int i = 0; i < x.length; i++) {
        double phase = k0 * sec * x[i];
        elevations[i] += size * (f[0] * Math.cos(phase) + f[1] * Math.sin(phase));
      }
    }
    return elevations;
  }

  private double[] amplitude(double k0, double sec) {
    double kx = k0 * sec;
    double k = k0 * sec * sec;
    // Integrating the exponentials over a cell, where sampling them would need far more cells.
    double cell = 2 * Math.sin(kx * dx / 2) / kx * -Math.expm1(-k * dz) / k;
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < slopes.length; i++) {
      double x = aft + (i + 0.5) * dx;
      for (int j = 0; j < slopes[i].length; j++) {
        double source = slopes[i][j] * cell * Math.exp(-k * j * dz);
        real += source * Math.cos(kx * x);
        imaginary += source * Math.sin(kx * x);
      }
    }
    return new double[] {real, imaginary};
  }
}
