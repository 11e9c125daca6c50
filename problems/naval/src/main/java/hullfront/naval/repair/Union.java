package hullfront.naval.repair;

import hullfront.naval.NavalException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Unites closed bodies that overlap, touch or nest, such as a hull with its skeg and rudder, so
 * that no volume or surface counts twice. Faces are split where another body crosses them, and a
 * piece is kept if it has solid on just one side.
 */
final class Union {
  /** Surfaces this near, as a share of the hull's size, touch: STL keeps seven digits. */
  private static final double TOUCH = 1e-6;

  private static final long MOST_CUTS = 100_000_000;

  private final Mesh mesh;
  private final Bodies bodies;
  private final BitSet voids = new BitSet();
  private final Rays rays;
  private final double touch;
  private long cuts;

  private Union(Mesh mesh, Bodies bodies, IntPredicate isVoid, double size) {
    this.mesh = mesh;
    this.bodies = bodies;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      voids.set(bodies.of(t), isVoid.test(t));
    }
    rays = new Rays(mesh, size);
    touch = TOUCH * size;
  }

  /**
   * Unites the bodies in place, and returns whether any of them met.
   *
   * @param isVoid which triangles belong to bodies that are cut out of the others
   */
  static boolean unite(Mesh mesh, IntPredicate isVoid, double size) {
    Bodies bodies = new Bodies(mesh);
    if (bodies.count() < 2 || !new Union(mesh, bodies, isVoid, size).trim()) {
      return false;
    }
    Welding.joinEqualVertices(mesh);
    new Seams(mesh, size).sew(Seams.ROUNDING * size);
    Openings.cover(mesh);
    return true;
  }

  private boolean trim() {
    Extent[] boxes = new Extent[bodies.count()];
    Arrays.setAll(boxes, body -> new Extent());
    int count = mesh.triangleCount();
    for (int side = 0; side < 3 * count; side++) {
      boxes[bodies.of(side / 3)].include(mesh.point(mesh.from(side)));
    }
    BoxTree nearBodies = new BoxTree(boxes.length, body -> boxes[body]);
    BitSet replaced = new BitSet();
    Mesh pieces = new Mesh();
    for (int t = 0; t < count; t++) {
      int[] near = {0};
      nearBodies.forEachTouching(Extent.of(mesh, t).widen(2 * touch), body -> near[0]++);
      if (near[0] > 1 || voids.get(bodies.of(t))) {
        replaced.set(t, replace(t, pieces));
      }
    }
    mesh.removeIf(replaced::get);
    mesh.add(pieces);
    return !replaced.isEmpty();
  }

  /** Adds what remains of a triangle to {@code kept}, or returns false if all of it remains. */
  private boolean replace(int triangle, Mesh kept) {
    Vector3D area = mesh.areaVector(triangle);
    List<Facet> pieces = new ArrayList<>(List.of(Facet.of(mesh, triangle)));
    rays.forEachTouching(
        Extent.of(mesh, triangle).widen(touch),
        other -> {
          if (bodies.of(other) != bodies.of(triangle)) {
            cuts += pieces.size();
            Facet.of(mesh, other).cut(pieces, touch);
          }
        });
    if (cuts > MOST_CUTS) {
      throw new NavalException(
          "bodies cross too often",
          "The mesh's bodies cross each other too often to be united, at "
              + Extent.of(mesh, triangle).place()
              + ". Unite them before meshing, or leave the fittings out.");
    }
    Vector3D off = area.getNorm() > 0 ? new Vector3D(2 * touch, area.normalize()) : area;
    int[] facing = pieces.stream().mapToInt(p -> facing(p.centre(), off, triangle)).toArray();
    if (Arrays.stream(facing).allMatch(way -> way > 0)) {
      return false;
    }
    for (int i = 0; i < facing.length; i++) {
      if (facing[i] != 0) {
        pieces.get(i).addTo(kept, facing[i] < 0);
      }
    }
    return true;
  }

  /** 1 if a piece bounds the result as it faces, -1 if turned over, 0 if it does not bound it. */
  private int facing(Vector3D centre, Vector3D off, int triangle) {
    int own = bodies.of(triangle);
    BitSet front = containing(centre.add(off));
    BitSet back = containing(centre.subtract(off));
    front.clear(own);
    back.set(own);
    int facing = (solid(back) ? 1 : 0) - (solid(front) ? 1 : 0);
    // Where the faces of several bodies coincide, those of the first stand for all.
    front.xor(back);
    return front.nextSetBit(0) == own ? facing : 0;
  }

  private boolean solid(BitSet within) {
    return !within.isEmpty() && !within.intersects(voids);
  }

  private BitSet containing(Vector3D point) {
    Map<Integer, Integer> exits = new HashMap<>();
    rays.cross(
        point,
        Mesh.Z,
        (t, z, facesUp) -> {
          if (z > point.getZ()) {
            exits.merge(bodies.of(t), facesUp ? 1 : -1, Integer::sum);
          }
        });
    BitSet within = new BitSet();
    exits.forEach((body, net) -> within.set(body, net > 0));
    return within;
  }
}
