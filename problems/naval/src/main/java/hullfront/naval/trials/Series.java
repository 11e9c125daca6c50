package hullfront.naval.trials;

import java.util.Arrays;

/** The samples of one channel, at strictly increasing times that need not be evenly spaced. */
public final class Series {
  private final double[] times;
  private final double[] values;

  Series(double[] times, double[] values) {
    this.times = times;
    this.values = values;
  }

  /** Returns the number of samples. */
  public int size() {
    return times.length;
  }

  /** Returns a sample's time, s. */
  public double time(int i) {
    return times[i];
  }

  /** Returns a sample's value, in its channel's unit. */
  public double value(int i) {
    return values[i];
  }

  /** Returns the value on the straight line between two samples, held constant past the ends. */
  public double at(double time) {
    int i = indexAt(time);
    if (time <= times[0] || i == size() - 1) {
      return values[i];
    }
    return values[i] + (values[i + 1] - values[i]) * (time - times[i]) / (times[i + 1] - times[i]);
  }

  double start() {
    return times[0];
  }

  double end() {
    return times[size() - 1];
  }

  /** Returns the last sample at or before a time, or the first of all. */
  int indexAt(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Returns the first sample at or after a time, or the size. */
  int indexFrom(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the median of the samples from one index to another, both included. */
  double median(int first, int last) {
    int stride = 1 + (last - first) / 200;
    double[] picked = new double[(last - first) / stride + 1];
    Arrays.setAll(picked, i -> values[first + i * stride]);
    Arrays.sort(picked);
    return (picked[picked.length / 2] + picked[(picked.length - 1) / 2]) / 2;
  }

  double largestMagnitude() {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Returns the running integral by the trapezoidal rule. */
  Series integral() {
    double[] sums = new double[size()];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + (values[i] + values[i - 1]) / 2 * (times[i] - times[i - 1]);
    }
    return new Series(times, sums);
  }

  /**
   * Estimates the standard deviation of the noise from fourth divided differences, which a smooth
   * signal hardly enters. The largest tenth is left out, since corners land there.
   */
  double noise() {
    int count = Math.min(size() - 4, 100);
    if (count < 10) {
      return 0;
    }
    double[] squares = new double[count];
    for (int k = 0; k < count; k++) {
      // Golden-ratio steps cannot fall in step with a sensor that repeats every nth sample.
      int first = count == size() - 4 ? k : (int) ((k * 0.6180339887 % 1) * (size() - 4));
      double sum = 0;
      double norm = 0;
      for (int i = first; i < first + 5; i++) {
        double product = 1;
        for (int j = first; j < first + 5; j++) {
          product *= i == j ? 1 : times[i] - times[j];
        }
        sum += (values[i] - values[first]) / product;
        norm += 1 / (product * product);
      }
      squares[k] = sum * sum / norm;
    }
    Arrays.sort(squares);
    int kept = count * 9 / 10;
    double total = 0;
    for (int k = 0; k < kept; k++) {
      total += squares[k];
    }
    // The lower nine tenths of a normal distribution have 0.79 of its standard deviation.
    double noise = Math.sqrt(total / kept) / 0.79;
    return Double.isFinite(noise) ? noise : 0;
  }
}
