package hullfront.viewer;

/** A hull in 3D that the reader can turn. Axes: x forward, y to port, z up, in metres. */
public final class Mesh extends Block<Mesh> {
  /** Coordinates keep one part in 65,536 of the hull's extent: 3 mm in 200 m of length. */
  private static final int LEVELS = 1 << 16;

  private Mesh(String title) {
    super("mesh", title);
  }

  /**
   * A surface of triangles.
   *
   * @param vertices x, y and z of each vertex in turn
   * @param triangles three vertex numbers for each triangle, anticlockwise from outside
   */
  public static Mesh titled(String title, double[] vertices, int[] triangles) {
    return new Mesh(title)
        .set("x", Packed.reals(vertices, 0, 3, LEVELS))
        .set("y", Packed.reals(vertices, 1, 3, LEVELS))
        .set("z", Packed.reals(vertices, 2, 3, LEVELS))
        .set("triangles", Packed.integers(triangles));
  }

  /** Floats the hull level at this z. */
  public Mesh waterline(double z) {
    return waterline(z, 0, 0);
  }

  /** Floats the hull in the plane z = z0 + slopeX x + slopeY y of its own axes. */
  public Mesh waterline(double z0, double slopeX, double slopeY) {
    return set("water", new double[] {z0, slopeX, slopeY});
  }

  @Override
  Mesh self() {
    return this;
  }
}
