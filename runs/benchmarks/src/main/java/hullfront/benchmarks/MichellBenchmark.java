package hullfront.benchmarks;

import hullfront.naval.Units;
import hullfront.naval.forms.Form;
import hullfront.naval.geometry.Hull;
import hullfront.naval.hydrostatics.Waterline;
import hullfront.naval.waves.ThinShip;
import hullfront.naval.waves.WavePattern;
import hullfront.naval.waves.WettedHull;
import hullfront.testing.PlainMichell;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Michell's integral against a plain version of equal accuracy, and the waves that follow from it.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class MichellBenchmark {
  private static final double DENSITY = 1025;

  private final Hull ferry = Form.named("hard-chine").orElseThrow().hull(Map.of());
  private final WettedHull wigley =
      WettedHull.of(
          Form.named("wigley")
              .orElseThrow()
              .hull(Map.of("length_m", 100.0, "beam_m", 10.0, "draught_m", 6.25)),
          Waterline.level(6.25));
  private final DoubleUnaryOperator plain = PlainMichell.wigley(DENSITY);
  private final ThinShip ferryWaves = ferryAt(24);

  /** Fn 0.35. Not final, so that the JIT cannot fold it. */
  double speed = 0.35 * Math.sqrt(Units.GRAVITY * 100);

  /** One speed on the Wigley hull, whose sections are already cut. */
  @Benchmark
  public double michell() {
    return ThinShip.of(wigley, speed, ThinShip.DEEP_WATER).waveResistance(DENSITY);
  }

  /** The same by the textbook's sums, whose cells are also ready. */
  @Benchmark
  public double plainMichell() {
    return plain.applyAsDouble(speed);
  }

  /** As in a search: clip a new hull, cut its sections and integrate. */
  @Benchmark
  public double michellFromMesh() {
    return ferryAt(24).waveResistance(DENSITY);
  }

  /** The greatest height 30 m from the ferry's track. */
  @Benchmark
  public double wash() {
    return ferryWaves.washHeight(30);
  }

  /** The ferry's pattern on 500 × 200 points, five lengths astern and two abeam, from its mesh. */
  @Benchmark
  public WavePattern waveField() {
    WettedHull hull = WettedHull.of(ferry, Waterline.level(0.77));
    return ThinShip.of(hull, 20 * Units.KNOT, ThinShip.DEEP_WATER)
        .pattern(WavePattern.Grid.around(hull, 5, 2, 500, 200));
  }

  private ThinShip ferryAt(double knots) {
    return ThinShip.of(
        WettedHull.of(ferry, Waterline.level(0.77)), knots * Units.KNOT, ThinShip.DEEP_WATER);
  }
}
