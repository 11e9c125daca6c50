package hullfront.naval.repair;

import java.util.stream.IntStream;

/** Which sides of a mesh's triangles lie on the same edge. Stale once the mesh changes. */
final class Edges {
  private final Mesh mesh;

  /** The sides on one edge form a ring. */
  private final int[] next;

  Edges(Mesh mesh) {
    this.mesh = mesh;
    next = FirstOfKind.among(3 * mesh.triangleCount(), this::key, (a, b) -> key(a) == key(b));
    for (int side = 0; side < next.length; side++) {
      int first = next[side];
      next[side] = next[first];
      next[first] = side;
    }
  }

  private long key(int side) {
    int a = mesh.from(side);
    int b = mesh.to(side);
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  /** The one other side on this edge, or -1 at an open edge or where more than two faces meet. */
  int partner(int side) {
    return next[side] != side && next[next[side]] == side ? next[side] : -1;
  }

  /** The sides that no other triangle shares. */
  int[] open() {
    return IntStream.range(0, next.length).filter(side -> next[side] == side).toArray();
  }

  /** The sides that are left when each is cancelled by one running the other way. */
  int[] unmatched() {
    IntStream.Builder left = IntStream.builder();
    boolean[] seen = new boolean[next.length];
    for (int start = 0; start < next.length; start++) {
      int excess = 0;
      int against = start;
      for (int side = start; !seen[side]; side = next[side]) {
        seen[side] = true;
        if (mesh.from(side) == mesh.from(start)) {
          excess++;
        } else {
          excess--;
          against = side;
        }
      }
      for (int i = 0; i < Math.abs(excess); i++) {
        left.add(excess > 0 ? start : against);
      }
    }
    return left.build().toArray();
  }
}
