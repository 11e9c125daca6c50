package hullfront.naval;

import java.util.Locale;

/** A hull or condition for which there is no answer, such as a load that sinks the hull. */
public final class NavalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /**
   * Names a failure.
   *
   * @param reason a few words without figures, by which failures are counted: "hull sinks"
   * @param detail the full sentence, as a {@link String#format} pattern
   * @param figures the pattern's arguments, formatted alike in every locale
   */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the library.
  public NavalException(String reason, String detail, Object... figures) {
    super(figures.length == 0 ? detail : String.format(Locale.ROOT, detail, figures));
    this.reason = reason;
  }

  /** Returns the few words by which failures are counted. */
  public String reason() {
    return reason;
  }
}
