package hullfront.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** What a {@link Running} process left. */
public record Finished(String command, int exit, String out, String err) {
  public Finished assertExit(int expected) {
    assertEquals(expected, exit, () -> "Exit code of " + command + "\n" + err);
    return this;
  }

  public Finished assertDone() {
    return assertExit(0);
  }
}
