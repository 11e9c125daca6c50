package hullfront.engine.search;

import hullfront.engine.study.Design;
import hullfront.engine.study.Evaluation;
import hullfront.engine.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Scores designs on a pool of threads, which several searches may share. */
public final class ThreadEvaluator implements Evaluator, AutoCloseable {
  // How often the caller passes results on and looks for a stop.
  private static final long POLL_MS = 50;
  // How long interrupted problems get to end what they started.
  private static final long WIND_DOWN_MS = 2_000;
  // Handing a design to another thread takes some 30 µs, too much of one as quick as this.
  private static final long QUICK_NANOS = 200_000;

  private final int threads;
  private final ExecutorService pool;
  // The study whose last lone design was quick. Its next is scored by the caller.
  private volatile @Nullable Study quick;

  /** Starts a pool of at least one thread. */
  public ThreadEvaluator(int threads) {
    this.threads = threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "hullfront-evaluator");
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * {@inheritDoc} A stop interrupts the designs being scored and drops them, since a problem that
   * is cut short may report a failure that is not the design's.
   */
  @Override
  public void evaluate(
      Study study, List<Design> designs, Consumer<Evaluation> finished, BooleanSupplier stopped) {
    Batch batch = new Batch(study, designs, stopped);
    List<Future<?>> workers = new ArrayList<>();
    if (designs.size() == 1 && study.equals(quick)) {
      batch.work();
    } else {
      for (int i = 0; i < Math.min(threads, designs.size()); i++) {
        workers.add(pool.submit(batch::work));
      }
    }
    try {
      boolean done = false;
      while (!done) {
        done = batch.remaining.await(POLL_MS, TimeUnit.MILLISECONDS) || batch.isOver();
        for (Evaluation next = batch.ready.poll(); next != null; next = batch.ready.poll()) {
          finished.accept(next);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      batch.abandoned = true;
      workers.forEach(worker -> worker.cancel(batch.remaining.getCount() > 0));
    }
    quick = designs.size() == 1 && batch.lastNanos < QUICK_NANOS ? study : null;
    batch.rethrow();
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void close() {
    pool.shutdownNow();
    try {
      pool.awaitTermination(WIND_DOWN_MS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Batch {
    final Queue<Evaluation> ready = new ConcurrentLinkedQueue<>();
    final CountDownLatch remaining;
    volatile boolean abandoned;
    volatile long lastNanos = Long.MAX_VALUE;
    private final Study study;
    private final List<Design> designs;
    private final BooleanSupplier stopped;
    private final AtomicInteger next = new AtomicInteger();
    private volatile @Nullable Throwable fault;

    Batch(Study study, List<Design> designs, BooleanSupplier stopped) {
      this.study = study;
      this.designs = designs;
      this.stopped = stopped;
      remaining = new CountDownLatch(designs.size());
    }

    void work() {
      try {
        for (int i = next.getAndIncrement();
            i < designs.size() && !isOver();
            i = next.getAndIncrement()) {
          long start = System.nanoTime();
          Evaluation evaluation = study.evaluate(designs.get(i));
          lastNanos = System.nanoTime() - start;
          if (!isOver()) {
            ready.add(evaluation);
            remaining.countDown();
          }
        }
      } catch (RuntimeException | Error e) {
        if (!isOver()) {
          fault = e;
        }
      }
    }

    boolean isOver() {
      return abandoned || fault != null || stopped.getAsBoolean();
    }

    void rethrow() {
      if (fault instanceof RuntimeException exception) {
        throw exception;
      }
      if (fault instanceof Error error) {
        throw error;
      }
    }
  }
}
