package hullfront.naval.weights;

/**
 * The moulded dimensions that the weight formulas and the rules start from.
 *
 * @param length between perpendiculars, m
 * @param beam m
 * @param depth to the main deck at side, m
 * @param draught to the summer load line, m
 * @param block block coefficient at that draught
 */
public record MainDimensions(
    double length, double beam, double depth, double draught, double block) {

  /** Returns the moulded volume of displacement, m³. */
  public double volume() {
    return block * length * beam * draught;
  }

  /** Returns Watson and Gilfillan's estimate of the block coefficient at another draught (m). */
  public double blockAt(double otherDraught) {
    return block + (1 - block) * (otherDraught - draught) / (3 * draught);
  }

  /** Returns the least height of the double bottom by the class formula, m. */
  public double doubleBottomHeight() {
    return (32 * beam + 190 * Math.sqrt(draught)) / 1000;
  }
}
