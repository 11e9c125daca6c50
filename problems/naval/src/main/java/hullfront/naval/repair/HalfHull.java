package hullfront.naval.repair;

import static hullfront.naval.repair.Mesh.X;
import static hullfront.naval.repair.Mesh.Y;
import static hullfront.naval.repair.Mesh.Z;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Recognises one side of a hull, open or closed at the centre plane, and adds the other. */
final class HalfHull {
  /** How near the centre plane a side's edge must come, as a share of the side's width. */
  private static final double NEAR = 0.03;

  /** An open edge this near is meant to be on the plane. */
  private static final double SNAP = 0.005;

  /** A face this near lies in the plane. */
  private static final double FLAT = 1e-4;

  private static final int SIGHT_LINES = 40;

  private final Mesh mesh;
  private final Extent extent;
  private final double width;
  private final int[] open;

  HalfHull(Mesh mesh) {
    this.mesh = mesh;
    extent = mesh.extent();
    width = extent.span(Y);
    open = new Edges(mesh).open();
  }

  /** Returns the y of the centre plane, if the mesh is one side only. */
  OptionalDouble centrePlane() {
    boolean endsAtZero = Math.min(Math.abs(extent.min[Y]), Math.abs(extent.max[Y])) < NEAR * width;
    if (!endsAtZero && open.length == 0) {
      return OptionalDouble.empty();
    }
    Rays rays = new Rays(mesh, extent.size());
    DoubleSummaryStatistics single = new DoubleSummaryStatistics();
    DoubleSummaryStatistics lopsided = new DoubleSummaryStatistics();
    DoubleSummaryStatistics walled = new DoubleSummaryStatistics();
    for (int i = 0; i < SIGHT_LINES; i++) {
      for (int j = 0; j < SIGHT_LINES; j++) {
        TreeSet<Double> hits = new TreeSet<>();
        rays.cross(new Vector3D(across(X, i), 0, across(Z, j)), Y, (t, y, along) -> hits.add(y));
        if (!hits.isEmpty()) {
          single.accept(hits.last() - hits.first() < FLAT * width ? 1 : 0);
          lopsided.accept(Math.abs(hits.first() + hits.last() - 2 * extent.middle(Y)) / width);
          double inner = Math.min(Math.abs(hits.first()), Math.abs(hits.last()));
          walled.accept(inner < SNAP * width ? 1 : 0);
        }
      }
    }
    boolean oneSkin = single.getAverage() > 0.7;
    if (endsAtZero) {
      boolean cut = walled.getAverage() > 0.9 || openLength(0) > 0.3 * extent.span(X);
      boolean half = oneSkin || (cut && lopsided.getAverage() > 0.01);
      return half ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
    double plane =
        openLength(extent.min[Y]) > openLength(extent.max[Y]) ? extent.min[Y] : extent.max[Y];
    boolean half = oneSkin && openLength(plane) > 0.5 * extent.span(X);
    return half ? OptionalDouble.of(plane) : OptionalDouble.empty();
  }

  private double across(int axis, int step) {
    return extent.min[axis] + extent.span(axis) * (step + 0.5) / SIGHT_LINES;
  }

  private double openLength(double plane) {
    double length = 0;
    for (int side : open) {
      if (within(mesh.from(side), plane, NEAR) && within(mesh.to(side), plane, NEAR)) {
        length += mesh.point(mesh.from(side)).distance(mesh.point(mesh.to(side)));
      }
    }
    return length;
  }

  private boolean within(int vertex, double plane, double share) {
    return Math.abs(mesh.at(vertex, Y) - plane) <= share * width;
  }

  /** Moves onto the plane what is meant to be on it, and adds the other side. */
  void mirror(double plane) {
    for (int side : open) {
      snap(mesh.from(side), plane, SNAP);
      snap(mesh.to(side), plane, SNAP);
    }
    for (int v = 0; v < mesh.vertexCount(); v++) {
      snap(v, plane, FLAT);
    }
    mesh.addOtherSide(plane);
    Welding.joinEqualVertices(mesh);
  }

  private void snap(int vertex, double plane, double share) {
    if (within(vertex, plane, share)) {
      mesh.place(vertex, mesh.at(vertex, X), plane, mesh.at(vertex, Z));
    }
  }
}
