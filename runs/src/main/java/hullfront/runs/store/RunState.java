package hullfront.runs.store;

import java.util.Locale;

/**
 * How far a run has come.
 *
 * @param evaluations how many are stored, which is also the last id
 * @param frontSize the designs on the front when it was last saved
 * @param elapsedSeconds spent searching, over all sittings
 * @param ending why a finished search ended, or why a failed one failed; otherwise empty
 */
public record RunState(
    Status status,
    long evaluations,
    long feasible,
    long failed,
    int frontSize,
    double elapsedSeconds,
    String ending) {
  /** Where a run stands. All but a finished one can be continued. */
  public enum Status {
    RUNNING,
    FINISHED,
    /** Stopped on request, or its process died. */
    INTERRUPTED,
    /** Its first designs all failed. */
    FAILED;

    /** Returns the word used in files. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
