package hullfront.naval.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The separate closed bodies of a mesh, numbered in the order of their first triangles. */
final class Bodies {
  /** A body thinner on average than this share of the hull's size is a sheet. */
  private static final double THINNEST = 1e-6;

  private final int[] bodyOf;
  private final int count;

  Bodies(Mesh mesh) {
    int[] parent = IntStream.range(0, mesh.vertexCount()).toArray();
    for (int side = 0; side < 3 * mesh.triangleCount(); side++) {
      parent[root(parent, mesh.to(side))] = root(parent, mesh.from(side));
    }
    int[] number = new int[parent.length];
    Arrays.fill(number, -1);
    bodyOf = new int[mesh.triangleCount()];
    int found = 0;
    for (int t = 0; t < bodyOf.length; t++) {
      int root = root(parent, mesh.corner(t, 0));
      if (number[root] < 0) {
        number[root] = found++;
      }
      bodyOf[t] = number[root];
    }
    count = found;
  }

  private static int root(int[] parent, int vertex) {
    int v = vertex;
    while (parent[v] != v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }

  int count() {
    return count;
  }

  int of(int triangle) {
    return bodyOf[triangle];
  }

  /** Turns inside-out bodies, drops those without volume, and returns the volume left, m³. */
  static double keepSolid(Mesh mesh, double size) {
    Bodies bodies = new Bodies(mesh);
    double[] volume = new double[bodies.count];
    double[] area = new double[bodies.count];
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Vector3D normal = mesh.areaVector(t);
      volume[bodies.of(t)] += mesh.cornerPoint(t, 0).subtract(mesh.point(0)).dotProduct(normal) / 3;
      area[bodies.of(t)] += normal.getNorm();
    }
    BitSet sheets = new BitSet();
    double total = 0;
    for (int body = 0; body < volume.length; body++) {
      sheets.set(body, Math.abs(volume[body]) <= THINNEST * size * area[body]);
      total += sheets.get(body) ? 0 : Math.abs(volume[body]);
    }
    IntStream.range(0, mesh.triangleCount())
        .filter(t -> volume[bodies.of(t)] < 0)
        .forEach(mesh::flip);
    mesh.removeIf(t -> sheets.get(bodies.of(t)));
    return total;
  }
}
