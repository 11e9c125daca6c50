package hullfront.runs.search;

import hullfront.engine.cluster.Cluster;
import hullfront.engine.search.Evaluator;
import hullfront.engine.search.ThreadEvaluator;
import hullfront.runs.console.Console;
import hullfront.runs.console.Exit;
import hullfront.runs.console.Progress;
import hullfront.runs.store.RunFolder;
import hullfront.runs.store.RunState;
import hullfront.runs.store.StoredRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One run with its user watching: the progress bar, Ctrl-C, the summary and the exit code. */
final class Foreground {
  private Foreground() {}

  static int run(Supplier<Sitting> open, Workers workers, Console console) {
    try (Cluster cluster = workers.openCluster();
        Interruption interruption = Interruption.onSignal();
        Sitting sitting = open.get()) {
      String resume = "hullfront resume " + RunFolder.quoted(sitting.folder());
      Sitting.Finish finish;
      try (ThreadEvaluator threads = new ThreadEvaluator(workers.threads())) {
        Evaluator evaluator =
            cluster == null || sitting.study().isEmpty()
                ? threads
                : Parcel.evaluator(cluster, sitting.folder(), sitting.study().orElseThrow());
        finish = watch(sitting, evaluator, interruption, console);
      } catch (UncheckedIOException e) {
        throw new UncheckedIOException(
            e.getMessage() + "\nWhat was stored is safe. When that is mended: " + resume,
            new IOException(e));
      }
      console.print(finish.summary());
      return exit(finish.state(), resume, console);
    }
  }

  private static Sitting.Finish watch(
      Sitting sitting, Evaluator evaluator, Interruption interruption, Console console) {
    if (sitting.study().isEmpty()) {
      return sitting.carryOn(evaluator, interruption, state -> {});
    }
    try (Progress bar =
        console.progress("evaluations", Sitting.expected(sitting.study().get().study()))) {
      long stored = StoredRun.stateOf(sitting.folder()).evaluations();
      bar.skip(stored);
      if (stored > 0) {
        bar.say("Going on from " + stored + " stored evaluations.");
      }
      Consumer<RunState> watcher =
          state -> bar.update(state.evaluations(), "front " + state.frontSize());
      Sitting.Finish finish = sitting.carryOn(evaluator, interruption, watcher);
      watcher.accept(finish.state());
      return finish;
    }
  }

  private static int exit(RunState state, String resume, Console console) {
    return switch (state.status()) {
      case FINISHED -> state.feasible() == 0 ? Exit.NOTHING_FEASIBLE : Exit.DONE;
      case FAILED -> {
        console.say("Error: " + state.ending());
        console.say(
            ("Mend the command, then: " + resume)
                + "\nIf such failures are to be expected, raise external.give_up_after.");
        yield Exit.BAD_INPUT;
      }
      case RUNNING, INTERRUPTED -> {
        console.say("Interrupted. To go on: " + resume);
        yield Exit.INTERRUPTED;
      }
    };
  }
}
