package hullfront.naval.repair;

import static hullfront.naval.repair.FirstOfKind.mix;

import java.util.BitSet;

/** Removes exact repeats: of vertices, as every STL file has, and of faces. */
final class Welding {
  private Welding() {}

  static void joinEqualVertices(Mesh mesh) {
    int[] first =
        FirstOfKind.among(
            mesh.vertexCount(),
            v -> mix(mix(bits(mesh, v, 0)) + bits(mesh, v, 1)) + bits(mesh, v, 2),
            (a, b) ->
                bits(mesh, a, 0) == bits(mesh, b, 0)
                    && bits(mesh, a, 1) == bits(mesh, b, 1)
                    && bits(mesh, a, 2) == bits(mesh, b, 2));
    mesh.renumber(v -> first[v]);
    mesh.compact();
  }

  private static long bits(Mesh mesh, int vertex, int axis) {
    return Double.doubleToLongBits(mesh.at(vertex, axis));
  }

  /** Keeps one of the faces on the same three vertices, and returns how many went. */
  static int dropRepeatedFaces(Mesh mesh) {
    int[] first = firstOnSameVertices(mesh);
    return mesh.removeIf(t -> first[t] != t);
  }

  /** Drops both of two faces that lie back to back on a closed mesh, which stays closed. */
  static void dropFlaps(Mesh mesh) {
    int[] first = firstOnSameVertices(mesh);
    BitSet flaps = new BitSet();
    for (int t = 0; t < first.length; t++) {
      int other = first[t];
      for (int side = 3 * other; side < 3 * other + 3 && !flaps.get(other); side++) {
        if (mesh.from(side) == mesh.to(3 * t) && mesh.to(side) == mesh.from(3 * t)) {
          flaps.set(t);
          flaps.set(other);
        }
      }
    }
    mesh.removeIf(flaps::get);
  }

  private static int[] firstOnSameVertices(Mesh mesh) {
    return FirstOfKind.among(
        mesh.triangleCount(),
        t -> mix(mesh.corner(t, 0)) + mix(mesh.corner(t, 1)) + mix(mesh.corner(t, 2)),
        (s, t) ->
            has(mesh, s, mesh.corner(t, 0))
                && has(mesh, s, mesh.corner(t, 1))
                && has(mesh, s, mesh.corner(t, 2)));
  }

  static boolean has(Mesh mesh, int triangle, int vertex) {
    return mesh.corner(triangle, 0) == vertex
        || mesh.corner(triangle, 1) == vertex
        || mesh.corner(triangle, 2) == vertex;
  }
}
