package hullfront.engine.search;

/** Arithmetic on short arrays, in an order that gives the same bits on every machine. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** Adds a multiple of a vector to the target. */
  static void add(double[] target, double factor, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * vector[i];
    }
  }

  static double[] times(double factor, double[] vector) {
    double[] product = new double[vector.length];
    add(product, factor, vector);
    return product;
  }

  /** Returns the point a share of the way from one to the other; it may lie beyond either. */
  static double[] between(double[] one, double[] other, double share) {
    double[] point = new double[one.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = one[i] + share * (other[i] - one[i]);
    }
    return point;
  }

  static double largest(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  static double clamp(double value, double min, double max) {
    return value > min ? (value < max ? value : max) : min;
  }
}
