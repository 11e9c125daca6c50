package hullfront.engine.cluster;

import org.jspecify.annotations.Nullable;

/** A cluster that cannot be reached or gave up. The message is for the user. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean opening;

  /**
   * Names a failure.
   *
   * @param opening whether it came before any work was sent, so that the address is the suspect
   */
  public ClusterException(String message, boolean opening, @Nullable Throwable cause) {
    super(message, cause);
    this.opening = opening;
  }

  public boolean whileOpening() {
    return opening;
  }
}
