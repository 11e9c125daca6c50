package hullfront.naval.forms;

import hullfront.naval.geometry.Hull;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Hulls for tests. */
public final class Hulls {
  private Hulls() {}

  public static Hull of(String form, double length, double beam, double draught, double depth) {
    return Form.named(form)
        .orElseThrow()
        .hull(Map.of("length_m", length, "beam_m", beam, "draught_m", draught, "depth_m", depth));
  }

  public static Hull box(double length, double beam, double depth) {
    return of("box", length, beam, depth / 2, depth);
  }

  /** Returns a hard-chine hull of believable proportions. */
  public static Hull chined(long seed) {
    Random random = new Random(seed);
    Map<String, Double> values = new HashMap<>();
    values.put("beam_m", random.nextDouble(3, 5));
    values.put("depth_m", random.nextDouble(1.8, 2.6));
    values.put("chine_beam_ratio", random.nextDouble(0.3, 1));
    values.put("deadrise_mid_deg", random.nextDouble(8, 22));
    values.put("rocker_m", random.nextDouble(0.3));
    values.put("forefoot", random.nextDouble());
    values.put("transom_rake_deg", random.nextDouble(-20, 20));
    return new HardChine().hull(values);
  }

  /** Returns the hull moved without turning. */
  public static Hull shifted(Hull hull, double x, double y, double z) {
    double[] xyz = hull.vertices();
    double[] shift = {x, y, z};
    for (int i = 0; i < xyz.length; i++) {
      xyz[i] += shift[i % 3];
    }
    return hull.reshaped(xyz);
  }

  /** Returns two hulls as one. */
  public static Hull both(Hull first, Hull second) {
    double[] a = first.vertices();
    double[] b = second.vertices();
    double[] xyz = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, xyz, a.length, b.length);
    return Hull.of(
        xyz,
        IntStream.concat(
                Arrays.stream(first.triangles()),
                Arrays.stream(second.triangles()).map(v -> v + a.length / 3))
            .toArray());
  }
}
