package hullfront.naval.offsets;

import hullfront.naval.NavalException;
import hullfront.naval.repair.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The surface through sections that may each have their own points. It is left open at the first
 * and last section, for {@link hullfront.naval.repair.MeshRepair#assemble} to close.
 */
public final class StationLoft {
  /** A fore-and-aft spline is drawn through this many sections round the span in hand. */
  private static final int WINDOW = 6;

  /** One line of the surface's vertices, with their places along the span's aft section. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Row(double[] places, int[] vertices, int keel, int deck, boolean loop) {}

  private final Mesh mesh = new Mesh();
  private final List<Girth> girths;
  private final List<Correspondence> links = new ArrayList<>();
  private final boolean faired;

  private StationLoft(List<Station> stations, boolean faired) {
    if (stations.size() < 2) {
      throw new NavalException(
          "too few offsets",
          "A hull needs at least two stations; this has " + stations.size() + ".");
    }
    this.faired = faired;
    girths = stations.stream().map(station -> new Girth(station, faired)).toList();
    for (int k = 1; k < girths.size(); k++) {
      links.add(new Correspondence(girths.get(k - 1), girths.get(k)));
    }
  }

  /** Both sides of a hull, by splines through half sections at different x. */
  public static Mesh faired(List<Station> halves) {
    return bothSides(halves, true);
  }

  /** Both sides of a hull, by straight lines between half sections at different x. */
  public static Mesh straight(List<Station> halves) {
    return bothSides(halves, false);
  }

  /** A body by straight lines between whole sections, each a closed outline with y of any sign. */
  public static Mesh whole(List<Station> outlines) {
    Mesh mesh =
        new StationLoft(inOrder(outlines).stream().map(Sections::closed).toList(), false).build();
    DoubleSummaryStatistics y =
        outlines.stream()
            .flatMap(s -> s.points().stream())
            .mapToDouble(Station.Offset::y)
            .summaryStatistics();
    // Within a body that spans the centre plane, faces in it are lines that join a section's lobes.
    if (Math.min(-y.getMin(), y.getMax()) > 0.25 * (y.getMax() - y.getMin())) {
      mesh.dropFacesAt(0);
    }
    return mesh;
  }

  private static Mesh bothSides(List<Station> halves, boolean faired) {
    Mesh mesh = new StationLoft(Sections.prepare(inOrder(halves)), faired).build();
    mesh.addOtherSide(0);
    return mesh;
  }

  private static List<Station> inOrder(List<Station> stations) {
    return stations.stream().sorted(Comparator.comparingDouble(Station::x)).toList();
  }

  private Mesh build() {
    double step = (girths.get(links.size()).x - girths.get(0).x) / OffsetGrid.ALONG;
    for (int k = 0; k < links.size(); k++) {
      Girth aft = girths.get(k);
      Girth forward = girths.get(k + 1);
      double[] forwardPlaces = Arrays.stream(forward.places).map(links.get(k)::toAft).toArray();
      Row last = row(aft.x, aft.places, aft.y, aft.z);
      for (Row row : between(k, forwardPlaces, OffsetGrid.parts(forward.x - aft.x, step))) {
        join(last, row);
        last = row;
      }
      join(last, row(forward.x, forwardPlaces, forward.y, forward.z));
    }
    return mesh;
  }

  private List<Row> between(int span, double[] forwardPlaces, int parts) {
    if (parts == 1) {
      return List.of();
    }
    double[] all =
        DoubleStream.concat(Arrays.stream(girths.get(span).places), Arrays.stream(forwardPlaces))
            .sorted()
            .toArray();
    double[] places =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || i == all.length - 1 || all[i] - all[i - 1] > 1e-9)
            .mapToDouble(i -> all[i])
            .toArray();
    int size = faired ? Math.min(WINDOW, girths.size()) : 2;
    int first = Math.max(0, Math.min(girths.size() - size, span + 1 - size / 2));
    double[] stations =
        IntStream.range(first, first + size).mapToDouble(k -> girths.get(k).x).toArray();
    double from = girths.get(span).x;
    double width = girths.get(span + 1).x - from;
    double[] x = IntStream.range(1, parts).mapToDouble(r -> from + width * r / parts).toArray();
    double[][] y = new double[x.length][places.length];
    double[][] z = new double[x.length][places.length];
    for (int p = 0; p < places.length; p++) {
      double[] line = follow(span, places[p], first, size);
      double[] breadths = new double[size];
      double[] heights = new double[size];
      Arrays.setAll(breadths, k -> girths.get(first + k).y(line[k]));
      Arrays.setAll(heights, k -> girths.get(first + k).z(line[k]));
      FairCurve breadth = new FairCurve(stations, breadths);
      FairCurve height = new FairCurve(stations, heights);
      for (int r = 0; r < x.length; r++) {
        y[r][p] = breadth.at(x[r]);
        z[r][p] = height.at(x[r]);
      }
    }
    return IntStream.range(0, x.length).mapToObj(r -> row(x[r], places, y[r], z[r])).toList();
  }

  /** The places, on a run of sections, of the fore-and-aft line through a place on one of them. */
  private double[] follow(int section, double place, int first, int count) {
    double[] line = new double[count];
    line[section - first] = place;
    for (int k = section - first; k > 0; k--) {
      line[k - 1] = links.get(first + k - 1).toAft(line[k]);
    }
    for (int k = section - first; k < count - 1; k++) {
      line[k + 1] = links.get(first + k).toForward(line[k]);
    }
    return line;
  }

  private Row row(double x, double[] places, double[] y, double[] z) {
    int end = y.length - 1;
    return new Row(
        places,
        IntStream.rangeClosed(0, end).map(i -> mesh.addVertex(x, y[i], z[i])).toArray(),
        mesh.addVertex(x, 0, z[0]),
        mesh.addVertex(x, 0, z[end]),
        y[0] == y[end] && z[0] == z[end]);
  }

  private void join(Row aft, Row forward) {
    int[] a = aft.vertices();
    int[] f = forward.vertices();
    int i = 0;
    int j = 0;
    while (i < a.length - 1 || j < f.length - 1) {
      if (j == f.length - 1 || (i < a.length - 1 && middle(aft, i) <= middle(forward, j))) {
        mesh.addTriangle(a[i], a[++i], f[j]);
      } else {
        mesh.addTriangle(a[i], f[j + 1], f[j++]);
      }
    }
    // A section that closes on itself, as one of twin hulls, has nothing between it and the centre.
    if (!(aft.loop() && forward.loop())) {
      mesh.addTriangle(aft.keel(), a[0], f[0]);
      mesh.addTriangle(aft.keel(), f[0], forward.keel());
      mesh.addTriangle(aft.deck(), f[j], a[i]);
      mesh.addTriangle(aft.deck(), forward.deck(), f[j]);
    }
  }

  private static double middle(Row row, int span) {
    return row.places()[span] + row.places()[span + 1];
  }
}
