package hullfront.engine.cluster;

import hullfront.engine.search.Evaluator;
import hullfront.engine.study.Design;
import hullfront.engine.study.Evaluation;
import hullfront.engine.study.Study;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Scores one study's designs on a cluster, in chunks sized by how long designs have been taking:
 * hundreds of quick ones together, a slow one alone.
 */
public final class ClusterEvaluator implements Evaluator {
  /** Long beside the cost of sending a chunk, and short beside what may be lost to a crash. */
  private static final double CHUNK_SECONDS = 0.5;

  private static final int CHUNKS_PER_SLOT = 4;
  private static final int LEAST_BATCH = 1024;
  private static final int LARGEST_BATCH = 200_000;
  private static final int STUDIES_KEPT = 16;

  /** On a worker: the studies built so far, oldest first. */
  private static final Map<UUID, Study> BUILT = new LinkedHashMap<>();

  /** Builds the study on a worker, where this is called once. */
  @FunctionalInterface
  public interface Recipe extends Serializable {
    Study study();
  }

  private record Chunk(List<Design> designs) implements Serializable {}

  private record Scored(List<Evaluation> evaluations, double seconds) implements Serializable {}

  private final Cluster cluster;
  private final Cluster.Work<Chunk, Scored> work;
  private double secondsEach = Double.NaN;

  public ClusterEvaluator(Cluster cluster, Recipe recipe) {
    this.cluster = cluster;
    UUID id = UUID.randomUUID();
    work = chunk -> score(built(id, recipe), chunk);
  }

  /** Scores designs of the recipe's study. */
  @Override
  public void evaluate(
      Study study, List<Design> designs, Consumer<Evaluation> finished, BooleanSupplier stopped) {
    int timed = 0;
    if (Double.isNaN(secondsEach)) {
      timed = Math.min(designs.size(), CHUNKS_PER_SLOT * cluster.slots());
      send(designs.subList(0, timed), 1, finished, stopped);
    }
    int rest = designs.size() - timed;
    int evenShare = (rest + cluster.slots() - 1) / cluster.slots();
    send(
        designs.subList(timed, designs.size()),
        Math.min(chunkSize(), evenShare),
        finished,
        stopped);
  }

  @Override
  public int batchSize() {
    long wanted = (long) CHUNKS_PER_SLOT * cluster.slots() * chunkSize();
    return (int) Math.max(LEAST_BATCH, Math.min(LARGEST_BATCH, wanted));
  }

  private int chunkSize() {
    return Double.isNaN(secondsEach) ? 1 : (int) Math.max(1, CHUNK_SECONDS / secondsEach);
  }

  private void send(
      List<Design> designs, int size, Consumer<Evaluation> finished, BooleanSupplier stopped) {
    if (designs.isEmpty() || stopped.getAsBoolean()) {
      return;
    }
    List<Chunk> chunks = new ArrayList<>();
    for (int from = 0; from < designs.size(); from += size) {
      chunks.add(
          new Chunk(List.copyOf(designs.subList(from, Math.min(designs.size(), from + size)))));
    }
    double[] seconds = {0};
    cluster.run(
        work,
        chunks,
        scored -> {
          seconds[0] += scored.seconds();
          scored.evaluations().forEach(finished);
        },
        stopped);
    secondsEach = seconds[0] / designs.size();
  }

  private static Scored score(Study study, Chunk chunk) {
    long start = System.nanoTime();
    List<Evaluation> evaluations = chunk.designs().stream().map(study::evaluate).toList();
    return new Scored(evaluations, (System.nanoTime() - start) / 1e9);
  }

  private static synchronized Study built(UUID id, Recipe recipe) {
    Study study = BUILT.computeIfAbsent(id, unused -> recipe.study());
    if (BUILT.size() > STUDIES_KEPT) {
      BUILT.remove(BUILT.keySet().iterator().next());
    }
    return study;
  }
}
