package hullfront.viewer;

/** A hull in 3D that the reader can turn. Axes: x forward, y to port, z up, in metres. */
public final class Mesh extends Block<Mesh> {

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
    Mesh mesh = new Mesh(title);
    Surface.pack(vertices, triangles, mesh);
    return mesh;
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
