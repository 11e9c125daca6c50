package hullfront.benchmarks;

import hullfront.catalog.fastcraft.FastCraft;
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

/** One whole evaluation, from inputs to checks, averaged over 256 different ferries. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class FastCraftBenchmark {
  private final FastCraft problem = new FastCraft();
  private final List<Inputs> ferries = new ArrayList<>();
  private int next;

  public FastCraftBenchmark() {
    Random random = new Random(1);
    for (int i = 0; i < 256; i++) {
      ferries.add(
          problem
              .declaration()
              .defaults()
              .with("beam_m", random.nextDouble(3.2, 4.8))
              .with("chine_beam_ratio", random.nextDouble(0.35, 0.98))
              .with("depth_m", random.nextDouble(1.3, 1.7))
              .with("deadrise_transom_deg", random.nextDouble(6, 18))
              .with("deadrise_mid_deg", random.nextDouble(10, 22)));
    }
  }

  @Benchmark
  public Scores evaluate() {
    next = (next + 1) % ferries.size();
    return problem.evaluate(ferries.get(next));
  }
}
