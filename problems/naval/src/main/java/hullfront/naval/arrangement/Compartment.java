package hullfront.naval.arrangement;

/** A hold, a tank or pair of tanks, or the engine room. */
public final class Compartment {
  /** What a compartment holds. */
  public enum Use {
    CARGO,
    BALLAST,
    FUEL,
    MACHINERY
  }

  private final String name;
  private final Use use;
  private final Space moulded;
  final Zone zone;
  final double aft;
  final double fore;

  Compartment(String name, Use use, Zone zone, double aft, double fore, Space moulded) {
    this.name = name;
    this.use = use;
    this.zone = zone;
    this.aft = aft;
    this.fore = fore;
    this.moulded = moulded;
  }

  public String name() {
    return name;
  }

  public Use use() {
    return use;
  }

  /** Returns the space inside the plating, as the Tonnage Convention measures it. */
  public Space moulded() {
    return moulded;
  }

  /** Returns the space that is left between the frames and girders. */
  public Space capacity() {
    return moulded.times(clearShare(use));
  }

  /** The customary allowances for structure: 1 % in a hold, 2 % elsewhere. */
  static double clearShare(Use use) {
    return use == Use.CARGO ? 0.99 : 0.98;
  }
}
