package hullfront.viewer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;

/**
 * Compact arrays for geometry: whole numbers stored as the zig-zag varint of their difference from
 * the one before, in Base64. {@code packed.js} reads them.
 */
final class Packed {
  private Packed() {}

  static String integers(int[] values) {
    var bytes = new ByteArrayOutputStream(2 * values.length);
    int previous = 0;
    for (int value : values) {
      int step = value - previous;
      previous = value;
      int rest = (step << 1) ^ (step >> 31);
      while ((rest & ~0x7f) != 0) {
        bytes.write((rest & 0x7f) | 0x80);
        rest >>>= 7;
      }
      bytes.write(rest);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static String deflated(byte[] bytes) {
    var packed = new ByteArrayOutputStream(bytes.length / 3);
    try (var out = new DeflaterOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  /** Every {@code stride}th finite value from {@code first}, to one part in {@code levels}. */
  static Json reals(double[] values, int first, int stride, int levels) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = first; i < values.length; i += stride) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException("cannot draw the value " + values[i] + " at " + i);
      }
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
    double step = high > low ? (high - low) / levels : 1;
    int[] counts = new int[values.length / stride];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = (int) Math.round((values[first + i * stride] - low) / step);
    }
    return new Json().put("low", low).put("step", step).put("counts", integers(counts));
  }
}
