package hullfront.engine.search;

import java.util.Locale;

/** Why a search ended. */
public enum Ending {
  /** It used its evaluations. */
  EVALUATIONS,
  /** It scored every design of its grid, or every design there is. */
  EXHAUSTED,
  TIME_LIMIT,
  /** The hypervolume had stopped growing. */
  STALLED,
  /** It was asked to stop, or its thread was interrupted. */
  STOPPED;

  /** Returns the word used in files. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
