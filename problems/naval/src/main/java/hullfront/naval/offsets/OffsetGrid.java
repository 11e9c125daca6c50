package hullfront.naval.offsets;

import hullfront.naval.NavalException;
import hullfront.naval.offsets.BreadthLine.Kind;
import hullfront.naval.repair.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Half-breadths at every crossing of stations and waterlines, faired along both. */
public final class OffsetGrid {
  /** About how many spans the faired surface has along the hull and up it. */
  static final int ALONG = 96;

  static final int UP = 64;

  private record Node(double x, double y, double z) {}

  private final double[] stations;
  private final double[] waterlines;
  private final double[][] breadths;

  /**
   * Takes a table.
   *
   * @param stations x of each row, m, rising
   * @param waterlines z of each column, m, rising
   * @param halfBreadths m, by station and then waterline; zero where there is no hull
   */
  public OffsetGrid(double[] stations, double[] waterlines, double[][] halfBreadths) {
    if (stations.length < 2 || waterlines.length < 2) {
      throw new NavalException(
          "too few offsets",
          "A table of offsets needs at least two stations and two waterlines; this has "
              + stations.length
              + " and "
              + waterlines.length
              + ".");
    }
    this.stations = stations.clone();
    this.waterlines = waterlines.clone();
    breadths = Arrays.stream(halfBreadths).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns both sides of the faired hull, closed by a flat deck, bottom and ends. */
  public Mesh surface() {
    double[] x = refine(stations, ALONG, false);
    double[] z = refine(waterlines, UP, true);
    Kind kind =
        BreadthLine.kindOf(
            Arrays.stream(breadths)
                .map(y -> new BreadthLine(waterlines, y, Kind.ROUND_BILGE))
                .toList());
    double[][] sections =
        Arrays.stream(breadths)
            .map(y -> new BreadthLine(waterlines, y, kind).sample(z))
            .toArray(double[][]::new);
    double[][] y = new double[z.length][];
    for (int j = 0; j < z.length; j++) {
      int level = j;
      double[] given = Arrays.stream(sections).mapToDouble(s -> Math.max(0, s[level])).toArray();
      y[j] = new BreadthLine(stations, given, Kind.WATERLINE).sample(x);
    }
    Mesh mesh = new Mesh();
    for (int j = 1; j < z.length; j++) {
      for (int i = 1; i < x.length; i++) {
        Node a = new Node(x[i - 1], y[j - 1][i - 1], z[j - 1]);
        Node b = new Node(x[i - 1], y[j][i - 1], z[j]);
        Node c = new Node(x[i], y[j][i], z[j]);
        Node d = new Node(x[i], y[j - 1][i], z[j - 1]);
        // Diagonals that mirror about mid-length leave a symmetric hull's LCB there.
        addPart(mesh, a, b, 2 * i <= x.length ? c : d);
        addPart(mesh, c, d, 2 * i <= x.length ? a : b);
      }
    }
    mesh.addOtherSide(0);
    return mesh;
  }

  /** Adds the part of a triangle that has breadth, and joins it across where the table ends. */
  private void addPart(Mesh mesh, Node... corners) {
    List<Node> kept = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Node a = corners[k];
      Node b = corners[(k + 1) % 3];
      if (a.y() >= 0) {
        kept.add(a);
      }
      if (a.y() * b.y() < 0) {
        kept.add(a.y() > 0 ? edgeBetween(a, b) : edgeBetween(b, a));
      }
    }
    if (kept.stream().noneMatch(node -> node.y() > 0)) {
      return;
    }
    int[] v = kept.stream().mapToInt(n -> mesh.vertexAt(n.x(), n.y(), n.z())).toArray();
    for (int k = 0; k < v.length; k++) {
      int next = (k + 1) % v.length;
      if (k > 0 && next > 0) {
        mesh.addTriangle(v[0], v[k], v[next]);
      }
      Node a = kept.get(k);
      Node b = kept.get(next);
      if (atEnd(stations, a.x(), b.x()) || atEnd(waterlines, a.z(), b.z())) {
        int inner = mesh.vertexAt(a.x(), 0, a.z());
        mesh.addTriangle(v[next], v[k], inner);
        mesh.addTriangle(v[next], inner, mesh.vertexAt(b.x(), 0, b.z()));
      }
    }
  }

  private static Node edgeBetween(Node in, Node out) {
    double s = in.y() / (in.y() - out.y());
    return new Node(in.x() + s * (out.x() - in.x()), 0, in.z() + s * (out.z() - in.z()));
  }

  private static boolean atEnd(double[] range, double a, double b) {
    return a == b && (a == range[0] || a == range[range.length - 1]);
  }

  /** The given places with more between them; {@code graded} crowds the first span's start. */
  static double[] refine(double[] given, int spans, boolean graded) {
    double step = (given[given.length - 1] - given[0]) / spans;
    DoubleStream.Builder places = DoubleStream.builder().add(given[0]);
    for (int i = 1; i < given.length; i++) {
      double from = given[i - 1];
      double width = given[i] - from;
      int parts = parts(width, step);
      if (graded && i == 1) {
        DoubleStream.of(1.0 / 256, 1.0 / 16, 1.0 / 4, 0.5)
            .forEach(s -> places.add(from + s * width / parts));
      }
      IntStream.range(1, parts).forEach(k -> places.add(from + width * k / parts));
      places.add(given[i]);
    }
    return places.build().toArray();
  }

  static int parts(double width, double step) {
    return Math.max(1, (int) (width / step + 0.6));
  }
}
