package hullfront.naval.arrangement;

/**
 * A volume on the centreline, or a pair either side of it.
 *
 * @param volume m³
 * @param x of its centre, m
 * @param z of its centre, m
 */
public record Space(double volume, double x, double z) {
  /** Returns this space and another as one. */
  public Space plus(Space other) {
    double sum = volume + other.volume;
    if (sum == 0) {
      return this;
    }
    return new Space(
        sum,
        (volume * x + other.volume * other.x) / sum,
        (volume * z + other.volume * other.z) / sum);
  }

  Space minus(Space part) {
    return plus(part.times(-1));
  }

  /** Returns a share of the volume, at the same centre. */
  public Space times(double share) {
    return new Space(share * volume, x, z);
  }
}
