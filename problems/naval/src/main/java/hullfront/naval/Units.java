package hullfront.naval;

/** Constants and the SI value of the trade's units: multiply to get SI, divide to leave it. */
public final class Units {
  /** m/s², the value on which the published empirical methods were fitted. */
  public static final double GRAVITY = 9.81;

  /** m. */
  public static final double NAUTICAL_MILE = 1852;

  /** m/s. */
  public static final double KNOT = NAUTICAL_MILE / 3600;

  /** m. */
  public static final double FOOT = 0.3048;

  /** kg. */
  public static final double TONNE = 1000;

  private Units() {}
}
