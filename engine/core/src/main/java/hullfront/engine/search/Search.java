package hullfront.engine.search;

import hullfront.engine.front.Fronts;
import hullfront.engine.insight.Survey;
import hullfront.engine.study.Algorithm;
import hullfront.engine.study.Evaluation;
import hullfront.engine.study.Study;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * One search of a study. The same study and seed give the same designs in the same order, on any
 * evaluator, and a search resumed or extended gives those of an unbroken one.
 *
 * <pre>{@code
 * List<Evaluation> front = new Search(study).run().front();
 * }</pre>
 */
public final class Search {
  private static final int RESTART_DESIGNS = 100;

  private final Study study;
  private Listener listener = (evaluations, survey) -> {};
  private Iterator<Evaluation> stored = Collections.emptyIterator();
  private Duration spent = Duration.ZERO;
  private volatile boolean stopped;

  /** Prepares a search, after {@link Study#requireSearchable}. */
  public Search(Study study) {
    study.requireSearchable();
    this.study = study;
  }

  public Search listener(Listener value) {
    listener = value;
    return this;
  }

  /**
   * Continues an earlier search of the same study by replaying it from its seed. If a replayed
   * design differs from the stored one, the listener is told and the search goes on from the best
   * stored designs.
   *
   * @param evaluations all the stored ones, in id order from 1 without gaps; they are read to the
   *     end before the listener gets a new one
   * @param timeSpent counts towards the time limit
   */
  public Search resuming(Iterator<Evaluation> evaluations, Duration timeSpent) {
    stored = evaluations;
    spent = timeSpent;
    return this;
  }

  /** Asks the search, from any thread, to end promptly with what it has. */
  public void stop() {
    stopped = true;
  }

  /** Searches on all the machine's cores. */
  public Outcome run() {
    try (ThreadEvaluator threads =
        new ThreadEvaluator(Runtime.getRuntime().availableProcessors())) {
      return run(threads);
    }
  }

  /** Searches with the given evaluator, which stays open. */
  public Outcome run(Evaluator evaluator) {
    Ledger ledger = new Ledger(study, evaluator, listener, stored, spent, () -> stopped);
    Ending ending;
    try {
      ending = drive(ledger, study.settings().seed(), List.of());
    } catch (Ledger.Diverged diverged) {
      ledger.adoptStored(evaluation -> {});
      Survey survey = ledger.survey();
      listener.notice(
          ("Replaying the search gave a design " + diverged.id + " unlike the stored one, as can")
              + " happen on another machine or version. Nothing is lost: it goes on from the best"
              + (" of the " + survey.evaluations() + " stored designs, but will not match an")
              + " unbroken run.");
      List<Evaluation> best = Fronts.thinned(survey.front(), study::point, RESTART_DESIGNS);
      survey.nearestInfeasible().filter(nearest -> best.isEmpty()).ifPresent(best::add);
      ending = drive(ledger, 31 * study.settings().seed() + survey.evaluations(), best);
    }
    ledger.adoptStored(evaluation -> {});
    return new Outcome(ending, ledger.survey());
  }

  private Ending drive(Ledger ledger, long seed, List<Evaluation> known) {
    try {
      Algorithm algorithm = study.settings().algorithm();
      if (algorithm.isSampler()) {
        new Sampling(study, ledger).run();
      } else {
        Trials trials = new Trials(study, ledger, seed, known);
        switch (algorithm) {
          case AUTO -> new AutoSearch(trials).run();
          case JENETICS -> new JeneticsSearch(trials).run();
          default -> MoeaSearch.run(trials, algorithm);
        }
      }
      return Ending.EXHAUSTED;
    } catch (Ledger.Ended ended) {
      return ended.ending;
    }
  }
}
