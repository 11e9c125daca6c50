package hullfront.naval.waves;

import hullfront.naval.NavalException;

/** The Kelvin pattern on a grid that is symmetric about the track. */
public final class WavePattern {
  /**
   * Where the pattern is wanted.
   *
   * @param aft the hull's x at the first column, m
   * @param fore the hull's x at the last column, m
   * @param abeam the distance of the outer rows from the track, m
   * @param columns points along the track
   * @param rows points across it, from starboard to port
   */
  public record Grid(double aft, double fore, double abeam, int columns, int rows) {
    /** Refuses a grid with no area. */
    public Grid {
      if (!(fore > aft && abeam > 0 && Double.isFinite(fore - aft + abeam))
          || columns < 2
          || rows < 2) {
        throw new NavalException(
            "empty wave grid", "A wave grid needs a length, a breadth and two points each way");
      }
    }

    /**
     * Returns a grid from a quarter of a length ahead of the hull, its extents given in hull
     * lengths.
     */
    public static Grid around(WettedHull hull, double astern, double abeam, int columns, int rows) {
      double length = hull.length();
      return new Grid(
          hull.aft() - astern * length, hull.aft() + 1.25 * length, abeam * length, columns, rows);
    }

    /** Returns the hull's x of a column, m. */
    public double x(int column) {
      return aft + (fore - aft) * column / (columns - 1);
    }

    /** Returns a row's distance to port of the track, m. */
    public double y(int row) {
      return abeam * (2 * row - (rows - 1)) / (rows - 1);
    }

    double dx() {
      return (fore - aft) / (columns - 1);
    }

    double dy() {
      return 2 * abeam / (rows - 1);
    }
  }

  private final Grid grid;
  private final double[][] rows;
  private final double energyShare;
  private double crest;
  private double trough;
  private double height;

  WavePattern(Grid grid, double[][] rows, WettedHull hull, double energyShare) {
    this.grid = grid;
    this.rows = rows;
    this.energyShare = energyShare;
    for (int row = 0; row < grid.rows(); row++) {
      if (Math.abs(grid.y(row)) < hull.beam() / 2) {
        continue;
      }
      double highest = 0;
      double lowest = 0;
      for (double elevation : rows[row]) {
        highest = Math.max(highest, elevation);
        lowest = Math.min(lowest, elevation);
      }
      crest = Math.max(crest, highest);
      trough = Math.min(trough, lowest);
      height = Math.max(height, highest - lowest);
    }
  }

  /** Returns where the elevations stand. */
  public Grid grid() {
    return grid;
  }

  /** Returns the elevation above still water, m. */
  public double elevation(int column, int row) {
    return rows[row][column];
  }

  /** Returns the elevations, m, as {@code [row][column]}. */
  public double[][] elevations() {
    double[][] copy = new double[rows.length][];
    for (int row = 0; row < copy.length; row++) {
      copy[row] = rows[row].clone();
    }
    return copy;
  }

  /**
   * Returns the greatest crest-to-trough height on any row outside the ship's beam, m. Within the
   * beam the theory, which has no hull there, means little.
   */
  public double height() {
    return height;
  }

  /** Returns the highest elevation outside the ship's beam, m. */
  public double crest() {
    return crest;
  }

  /** Returns the lowest elevation outside the ship's beam, m. */
  public double trough() {
    return trough;
  }

  /** Returns the share of the wave resistance, 0 to 1, in waves long enough for this grid. */
  public double energyShare() {
    return energyShare;
  }
}
