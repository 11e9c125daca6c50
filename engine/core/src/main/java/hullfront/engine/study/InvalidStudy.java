package hullfront.engine.study;

import java.util.List;
import java.util.Optional;

/** A study that cannot be run as written. The message says what would be right. */
public final class InvalidStudy extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String section;
  private final String key;
  private final String unknown;
  private final List<String> known;

  InvalidStudy(String section, String key, String message) {
    this(section, key, message, "", List.of());
  }

  InvalidStudy(String section, String key, String message, String unknown, List<String> known) {
    super(message);
    this.section = section;
    this.key = key;
    this.unknown = unknown;
    this.known = List.copyOf(known);
  }

  /**
   * Returns the part of the study at fault: inputs, variables, derived, objectives, constraints,
   * checks or search.
   */
  public String section() {
    return section;
  }

  /** Returns the key at fault within the section; empty if it is the section as a whole. */
  public String key() {
    return key;
  }

  /** Returns the name that was not recognised, if that is the fault. */
  public Optional<String> unknown() {
    return unknown.isEmpty() ? Optional.empty() : Optional.of(unknown);
  }

  /** Returns the names that could stand in place of the {@link #unknown} one. */
  public List<String> known() {
    return known;
  }
}
