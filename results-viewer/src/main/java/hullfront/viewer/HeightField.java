package hullfront.viewer;

/** Heights on a grid, such as a wave pattern, with plan, contour and 3D views. All in metres. */
public final class HeightField extends Block<HeightField> {
  /** Finer than any colour scale shows. */
  private static final int LEVELS = 1 << 11;

  private HeightField(String title) {
    super("field", title);
  }

  /**
   * A field on a regular grid.
   *
   * @param x evenly spaced
   * @param y evenly spaced
   * @param heights {@code heights[i][j]} is the height at {@code x[i]}, {@code y[j]}
   */
  public static HeightField titled(String title, double[] x, double[] y, double[][] heights) {
    if (x.length < 2 || y.length < 2 || heights.length != x.length) {
      throw new IllegalArgumentException("a field needs a 2 by 2 grid or more, and a row per x");
    }
    double[] flat = new double[x.length * y.length];
    for (int i = 0; i < x.length; i++) {
      if (heights[i].length != y.length) {
        throw new IllegalArgumentException("row " + i + " of the field needs a height per y");
      }
      for (int j = 0; j < y.length; j++) {
        flat[rising(y, j) * x.length + rising(x, i)] = heights[i][j];
      }
    }
    return new HeightField(title)
        .set("x", span(x))
        .set("y", span(y))
        .set("heights", Packed.reals(flat, 0, 1, LEVELS))
        .wide();
  }

  /** The hull's waterline in plan, drawn over the field. */
  public HeightField outline(double[] x, double[] y) {
    return set("outline", mark("polygon", "", x, y).put("style", "hull"));
  }

  private static int rising(double[] axis, int index) {
    return axis[0] < axis[1] ? index : axis.length - 1 - index;
  }

  private static Json span(double[] axis) {
    double last = axis[axis.length - 1];
    return new Json()
        .put("from", Math.min(axis[0], last))
        .put("to", Math.max(axis[0], last))
        .put("count", axis.length);
  }

  @Override
  HeightField self() {
    return this;
  }
}
