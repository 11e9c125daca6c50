package hullfront.engine.problem;

/** A value that a problem does not accept. The message says what would be right. */
public final class InvalidInput extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String input;

  /** Refuses the named input. */
  public InvalidInput(String input, String message) {
    super(message);
    this.input = input;
  }

  /** Returns the name of the input to change. */
  public String input() {
    return input;
  }
}
