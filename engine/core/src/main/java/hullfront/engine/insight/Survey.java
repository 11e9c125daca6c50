package hullfront.engine.insight;

import hullfront.engine.study.Evaluation;
import hullfront.engine.study.Study;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The running account of a search. Feed it evaluations in id order, from a search or a store; it
 * keeps the front and a bounded summary of the rest. Not thread-safe.
 */
public final class Survey {
  private final Study study;
  private final Archive archive;
  private long evaluations;
  private long feasible;
  private long failed;
  private @Nullable Evaluation nearest;

  public Survey(Study study) {
    this.study = study;
    archive = new Archive(study);
  }

  /** Returns the survey of the given evaluations. */
  public static Survey of(Study study, Iterable<Evaluation> evaluations) {
    Survey survey = new Survey(study);
    evaluations.forEach(survey::add);
    return survey;
  }

  public void add(Evaluation evaluation) {
    evaluations++;
    if (evaluation.feasible()) {
      feasible++;
      archive.add(evaluation);
    } else if (evaluation.status() == Evaluation.Status.FAILED) {
      failed++;
    } else if (nearest == null || evaluation.violation() < nearest.violation()) {
      nearest = evaluation;
    }
  }

  public long evaluations() {
    return evaluations;
  }

  public long feasible() {
    return feasible;
  }

  public long failed() {
    return failed;
  }

  /**
   * Returns the feasible, non-dominated designs, thinned evenly to the study's front size with the
   * extremes kept, from best to worst in the first objective. Of designs equal in every objective
   * the first stands for all. Its cost grows with the run, so ask now and then, not for each batch.
   */
  public List<Evaluation> front() {
    return archive.front(study.settings().frontSize());
  }

  /** Returns how many designs the front has before thinning. */
  public int nonDominated() {
    return archive.size();
  }

  /** Returns the infeasible design that breaks its requirements least, if there is one. */
  public Optional<Evaluation> nearestInfeasible() {
    return Optional.ofNullable(nearest);
  }
}
