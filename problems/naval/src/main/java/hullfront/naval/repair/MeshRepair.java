package hullfront.naval.repair;

import hullfront.naval.NavalException;
import hullfront.naval.geometry.Hull;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Makes hulls of meshes. Each method uses up the meshes that it is given. */
public final class MeshRepair {
  /** Whether a mesh is one side of a hull. */
  public enum Mirror {
    /** Mirror it if it clearly is. */
    AUTO,
    /** Mirror it about y = 0, as for one hull of a catamaran. */
    YES,
    NO
  }

  /** A closed hull, with a sentence on each thing that was done to get it. */
  public record Repaired(Hull hull, List<String> notes) {}

  private final Mesh mesh;
  private final double size;
  private final List<String> notes = new ArrayList<>();

  private MeshRepair(Mesh mesh) {
    this.mesh = mesh;
    Welding.joinEqualVertices(mesh);
    requireVolume(mesh.triangleCount() > 0);
    size = mesh.extent().size();
  }

  /**
   * Makes a closed hull with outward faces of any triangles, x forward and z up.
   *
   * @throws NavalException naming the defect and its place, where the answer is not clear
   */
  public static Repaired repair(Mesh mesh, Mirror mirror) {
    return new MeshRepair(mesh).run(mirror);
  }

  private Repaired run(Mirror mirror) {
    note(Welding.dropRepeatedFaces(mesh), "Dropped # repeated triangles.");
    double doubled = Doubles.drop(mesh, size);
    if (doubled > 0) {
      notes.add("Dropped " + Extent.figure(doubled, 3) + " m² of surface that lay on another.");
    }
    Seams seams = new Seams(mesh, size);
    seams.sew(Seams.ROUNDING * size);
    mirror(mirror);
    seams.sew(Seams.WIDEST * size);
    note(
        seams.sewn(),
        "Welded # loose vertices and T-junctions, across gaps up to "
            + Extent.figure(1000 * seams.widest(), 2)
            + " mm.");

    Skin.Sorted sorted = Skin.sort(mesh, size);
    note(sorted.internal(), "Left out # triangles inside the hull.");
    note(
        sorted.thin(),
        "Left out # triangles of plates without thickness, such as fins or bulwarks.");
    requireVolume(mesh.triangleCount() > 0);
    if (sorted.turned() == mesh.triangleCount()) {
      notes.add("The mesh was inside out; turned its faces outward.");
    } else {
      note(sorted.turned(), "Turned # triangles that faced inward.");
    }
    if (sorted.internal() + sorted.thin() > 0) {
      seams.sew(Seams.WIDEST * size);
    }
    notes.addAll(Openings.cover(mesh).account());
    double apart = Bodies.keepSolid(mesh, size);
    requireVolume(apart > 0);
    int bodies = new Bodies(mesh).count();
    if (Union.unite(mesh, t -> false, size)) {
      double shared = apart - Bodies.keepSolid(mesh, size);
      notes.add(
          "United "
              + bodies
              + " bodies that touch, overlap or nest; the "
              + Extent.figure(Math.max(0, shared), 3)
              + " m³ that they share count once.");
    } else if (bodies > 1) {
      notes.add("The mesh has " + bodies + " separate bodies; all of them count as hull.");
    }
    Skin.requireOutward(mesh, size);
    return new Repaired(mesh.toHull(), List.copyOf(notes));
  }

  private void mirror(Mirror mirror) {
    if (mirror == Mirror.NO) {
      return;
    }
    requireVolume(mesh.triangleCount() > 0);
    HalfHull half = new HalfHull(mesh);
    OptionalDouble plane = mirror == Mirror.YES ? OptionalDouble.of(0) : half.centrePlane();
    if (plane.isPresent()) {
      half.mirror(plane.getAsDouble());
      notes.add(
          "The mesh is one side only; mirrored it about y = "
              + Extent.figure(plane.getAsDouble(), 5)
              + " m.");
    }
  }

  /**
   * Makes a hull of surfaces built from sections. Each surface's faces must agree; it may be open
   * at flat ends.
   *
   * @param solids the parts that displace water, which may overlap
   * @param voids the parts cut out of them
   */
  public static Hull assemble(List<Mesh> solids, List<Mesh> voids) {
    Mesh whole = new Mesh();
    solids.forEach(part -> whole.add(closed(part)));
    int solidTriangles = whole.triangleCount();
    voids.forEach(part -> whole.add(closed(part)));
    requireVolume(solidTriangles > 0);
    if (solids.size() + voids.size() > 1) {
      Union.unite(whole, t -> t >= solidTriangles, whole.extent().size());
      requireVolume(whole.triangleCount() > 0);
    }
    return whole.toHull();
  }

  private static Mesh closed(Mesh part) {
    Welding.joinEqualVertices(part);
    if (part.triangleCount() > 0) {
      Openings.cover(part);
      Bodies.keepSolid(part, part.extent().size());
    }
    return part;
  }

  private void note(int count, String sentence) {
    if (count > 0) {
      notes.add(sentence.replace("#", Integer.toString(count)));
    }
  }

  private static void requireVolume(boolean enclosed) {
    if (!enclosed) {
      throw new NavalException(
          "no volume",
          "The surfaces enclose no volume, even when mirrored and closed at the deck and transom."
              + " Check that they are a hull, with x along it and z up.");
    }
  }
}
