package hullfront.engine.search;

import hullfront.engine.insight.Survey;
import hullfront.engine.study.Evaluation;
import java.util.List;

/** Follows a search, on the search's own thread. An exception from it ends the search. */
public interface Listener {
  /**
   * Takes new evaluations in id order, without gaps: when a batch ends, and within a slow batch as
   * they finish. Stored evaluations that are being replayed do not come here.
   *
   * @param survey the account so far, these included
   */
  void evaluated(List<Evaluation> evaluations, Survey survey);

  /** Takes a sentence that the user should see. */
  default void notice(String sentence) {}
}
