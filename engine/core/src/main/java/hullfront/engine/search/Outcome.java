package hullfront.engine.search;

import hullfront.engine.insight.Survey;
import hullfront.engine.study.Evaluation;
import java.util.List;

/** How a search ended, and what it found, resumed evaluations included. */
public record Outcome(Ending ending, Survey survey) {
  /** Returns {@link Survey#front}; it is empty if no design was feasible. */
  public List<Evaluation> front() {
    return survey.front();
  }
}
