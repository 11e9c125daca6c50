package hullfront.viewer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Compact arrays for geometry: whole numbers stored as the zig-zag varint of their difference from
 * the one before, in Base64. {@code packed.js} reads them.
 */
final class Packed {
  /** Values that are all the same are kept to a millionth. */
  private static final int FLAT_POWER = -20;

  /** Nearly as small as the default, in half the time. */
  private static final int EFFORT = 4;

  /** A spread finer than this is rounding noise. */
  private static final int LEAST_POWER = -30;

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
    Deflater deflater = new Deflater(EFFORT);
    try (var out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  /**
   * Every {@code stride}th finite value from {@code first}, in half of {@code levels} steps or
   * more.
   */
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
    // A power of two as the step keeps zero, and so a centreline or a keel, exactly where it is.
    int power =
        high > low
            ? Math.max(LEAST_POWER, Math.getExponent((high - low) / levels) + 1)
            : FLAT_POWER;
    long origin = high >= low ? Math.round(Math.scalb(low, -power)) : 0;
    int[] counts = new int[values.length / stride];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = (int) (Math.round(Math.scalb(values[first + i * stride], -power)) - origin);
    }
    return new Json().put("origin", origin).put("power", power).put("counts", integers(counts));
  }
}
