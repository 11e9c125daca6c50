package hullfront.benchmarks;

import hullfront.catalog.bulkcarrier.BulkCarrier;
import hullfront.catalog.parenthull.ParentHull;
import hullfront.engine.problem.Inputs;
import hullfront.engine.problem.Scores;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole evaluations of merchant ships, each averaged over 256 designs of its example study. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class BulkCarrierBenchmark {
  private static final int DESIGNS = 256;

  private final BulkCarrier bulkCarrier = new BulkCarrier();
  private final ParentHull parentHull = new ParentHull();
  private final List<Inputs> carriers = new ArrayList<>();
  private final List<Inputs> variants = new ArrayList<>();
  private int next;

  public BulkCarrierBenchmark() {
    Random random = new Random(1);
    for (int i = 0; i < DESIGNS; i++) {
      carriers.add(
          bulkCarrier
              .declaration()
              .defaults()
              .with("max_loa_m", 200)
              .with("max_beam_m", 32.26)
              .with("max_draught_m", 11.5)
              .with("length_beam_ratio", random.nextDouble(5, 7.5))
              .with("beam_draught_ratio", random.nextDouble(2.2, 3.3))
              .with("depth_draught_ratio", random.nextDouble(1.3, 1.55))
              .with("cb", random.nextDouble(0.76, 0.86))
              .with("lcb_percent", random.nextDouble(1, 3))
              .with("speed_kn", random.nextDouble(11, 15)));
      variants.add(
          parentHull
              .declaration()
              .defaults()
              .with("length_factor", random.nextDouble(0.9, 1.1))
              .with("beam_factor", random.nextDouble(0.9, 1.1))
              .with("cp_change", random.nextDouble(-0.03, 0.03))
              .with("lcb_shift_percent", random.nextDouble(-1.5, 1.5)));
    }
  }

  /** The spiral, the arrangement, both loading conditions, every check and the economics. */
  @Benchmark
  public Scores evaluate() {
    return bulkCarrier.evaluate(carriers.get(next()));
  }

  /** The same, with a turning circle, two zig-zags and a crash stop. */
  @Benchmark
  public Scores evaluateWithManoeuvring() {
    return bulkCarrier.evaluate(carriers.get(next()).with("imo_manoeuvring", "true"));
  }

  @Benchmark
  public Scores parentHull() {
    return parentHull.evaluate(variants.get(next()));
  }

  private int next() {
    next = (next + 1) % DESIGNS;
    return next;
  }
}
