package hullfront.engine.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Machines that do work for this one. Many threads may use one cluster at once. */
public interface Cluster extends AutoCloseable {
  /** What a worker does with one item. It may be done twice, if a worker is lost. */
  @FunctionalInterface
  interface Work<I extends Serializable, R extends Serializable> extends Serializable {
    R apply(I item);
  }

  /** The service that a module registers to provide clusters. */
  interface Provider {
    Cluster open(String url);
  }

  /** Connects, and waits for the first worker. Throws a {@link ClusterException} if it cannot. */
  static Cluster open(String url) {
    return ServiceLoader.load(Provider.class)
        .findFirst()
        .orElseThrow(
            () ->
                new ClusterException(
                    "this installation has no Spark. Use ./hullfront in a checkout, which builds"
                        + " the Spark module when it sees --spark.",
                    true,
                    null))
        .open(url);
  }

  /** Returns how many items can be worked on at once just now; at least 1. */
  int slots();

  /**
   * Does the work on each item, on one core each. What the work throws is thrown here.
   *
   * @param finished takes each result once, soon after it is ready, in any order, on this thread
   * @param stopped once it is true, the rest is cancelled and left unreported
   */
  <I extends Serializable, R extends Serializable> void run(
      Work<I, R> work, List<I> items, Consumer<R> finished, BooleanSupplier stopped);

  /** Does the work on one item and waits for it. The result is empty if it was stopped. */
  default <I extends Serializable, R extends Serializable> Optional<R> call(
      Work<I, R> work, I item, BooleanSupplier stopped) {
    List<R> results = new ArrayList<>();
    run(work, List.of(item), results::add, stopped);
    return results.stream().findFirst();
  }

  @Override
  void close();
}
