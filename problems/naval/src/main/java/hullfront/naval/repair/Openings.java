package hullfront.naval.repair;

import static hullfront.naval.repair.Mesh.X;
import static hullfront.naval.repair.Mesh.Y;
import static hullfront.naval.repair.Mesh.Z;

import hullfront.naval.NavalException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Closes the holes of a mesh whose faces agree: an open deck or transom, and small leaks. */
final class Openings {
  /** A hole in the shell plating may be this share of the whole surface, and all of them thrice. */
  private static final double LARGEST_LEAK = 0.01;

  /** An opening that faces fore or aft is a transom within this share of the length from an end. */
  private static final double END = 0.2;

  private static final int MOST_EDGES = 200_000;

  /** A hole that was closed, with the areas of its cover by what they stand for, m². */
  private record Cover(Extent extent, double deck, double end, double shell) {
    double area() {
      return deck + end + shell;
    }
  }

  private final Mesh mesh;
  private final Extent hull;
  private final List<Cover> covers = new ArrayList<>();

  private Openings(Mesh mesh) {
    this.mesh = mesh;
    hull = mesh.extent();
  }

  /** Covers every hole. */
  static Openings cover(Mesh mesh) {
    Openings openings = new Openings(mesh);
    openings.coverAll();
    return openings;
  }

  private void coverAll() {
    for (int[] loop : loops()) {
      int first = mesh.triangleCount();
      Polygon outline = new Polygon(mesh, loop);
      if (outline.flat() || !outline.fillAthwartships(centreOf(outline.extent()))) {
        outline.fillByEars();
      }
      covers.add(measure(outline.extent(), first));
    }
  }

  /** The centre plane of the hull, or of the one hull of several that an opening lies on. */
  private double centreOf(Extent opening) {
    double centre = hull.middle(Y);
    return opening.min[Y] < centre && centre < opening.max[Y] ? centre : opening.middle(Y);
  }

  /** The rims of the holes, each running the way that its cover must. */
  private List<int[]> loops() {
    int[] sides = new Edges(mesh).unmatched();
    if (sides.length > MOST_EDGES) {
      throw new NavalException(
          "mesh not closed",
          sides.length
              + " edges of the mesh meet no neighbour, even after welding; up to "
              + MOST_EDGES
              + " can be closed. Join the surfaces before meshing.");
    }
    Map<Integer, Deque<Integer>> onward = new TreeMap<>();
    for (int side : sides) {
      onward.computeIfAbsent(mesh.to(side), v -> new ArrayDeque<>()).add(mesh.from(side));
    }
    List<int[]> loops = new ArrayList<>();
    int[] path = new int[sides.length + 1];
    for (int start : onward.keySet()) {
      Map<Integer, Integer> placeInPath = new HashMap<>(Map.of(start, 0));
      path[0] = start;
      int length = 1;
      for (Integer next = take(onward, start); next != null; next = take(onward, next)) {
        Integer earlier = placeInPath.putIfAbsent(next, length);
        if (earlier == null) {
          path[length++] = next;
        } else {
          loops.add(Arrays.copyOfRange(path, earlier, length));
          while (length > earlier + 1) {
            placeInPath.remove(path[--length]);
          }
        }
      }
    }
    return loops;
  }

  private static @Nullable Integer take(Map<Integer, Deque<Integer>> onward, int vertex) {
    Deque<Integer> ways = onward.get(vertex);
    return ways == null ? null : ways.poll();
  }

  private Cover measure(Extent extent, int firstTriangle) {
    Vector3D net = Vector3D.ZERO;
    for (int t = firstTriangle; t < mesh.triangleCount(); t++) {
      net = net.add(mesh.areaVector(t));
    }
    // A deck or transom opens upward or along the ship.
    boolean sideways = Math.abs(net.getY()) > 0.5 * net.getNorm();
    double deck = 0;
    double end = 0;
    double shell = 0;
    for (int t = firstTriangle; t < mesh.triangleCount(); t++) {
      Vector3D n = mesh.areaVector(t);
      Vector3D centre = mesh.centre(t);
      double area = n.getNorm();
      boolean high = centre.getZ() > hull.middle(Z);
      boolean atEnd = Math.abs(centre.getX() - hull.middle(X)) > (0.5 - END) * hull.span(X);
      if (Math.abs(n.getZ()) > 0.5 * area && (net.getZ() > 0 || high) && !sideways) {
        deck += area;
      } else if (Math.abs(n.getX()) > 0.5 * area && (atEnd || high) && !sideways) {
        end += area;
      } else {
        shell += area;
      }
    }
    return new Cover(extent, deck, end, shell);
  }

  /** Refuses covers that would stand in for real plating, and says what the others closed. */
  List<String> account() {
    double surface = mesh.area();
    List<String> notes = new ArrayList<>();
    double guessed = 0;
    double leaked = 0;
    int leaks = 0;
    Cover worst = new Cover(hull, 0, 0, 0);
    Cover largestLeak = worst;
    for (Cover cover : covers) {
      guessed += cover.shell();
      worst = cover.shell() > worst.shell() ? cover : worst;
      if (cover.deck() + cover.end() > Math.max(cover.shell(), 0.002 * surface)) {
        notes.add("Closed the open " + name(cover) + ": " + describe(cover.area(), cover) + ".");
      } else {
        leaks++;
        leaked += cover.area();
        largestLeak = cover.area() >= largestLeak.area() ? cover : largestLeak;
      }
    }
    if (worst.shell() > LARGEST_LEAK * surface || guessed > 3 * LARGEST_LEAK * surface) {
      throw new NavalException(
          "mesh not closed",
          "The shell is not closed: its holes are "
              + Extent.figure(100 * guessed / surface, 2)
              + " % of the surface, too much to guess the shape there. The largest is "
              + describe(worst.shell(), worst)
              + ". Only an open deck or transom, and holes up to 1 % each and 3 % in all, are"
              + " closed. Mend the surface there, or check that z is up and the file is not truncated.");
    }
    if (leaks > 0) {
      notes.add(
          "Closed "
              + (leaks == 1
                  ? "1 hole of "
                  : leaks + " holes, " + Extent.figure(leaked, 3) + " m² in all; the largest is ")
              + describe(largestLeak.area(), largestLeak)
              + ".");
    }
    return notes;
  }

  private static String name(Cover cover) {
    if (cover.end() < 0.005 * cover.deck()) {
      return "deck";
    }
    return cover.deck() < 0.1 * cover.end() ? "end (transom)" : "deck and transom";
  }

  private static String describe(double area, Cover cover) {
    return Extent.figure(area, 3) + " m² at " + cover.extent().place();
  }
}
