package hullfront.naval.offsets;

import hullfront.naval.offsets.BreadthLine.Kind;
import hullfront.naval.offsets.Station.Offset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fairs sections that are known only where waterlines, the keel and the deck cross them. */
public final class WaterlineSections {
  private WaterlineSections() {}

  /**
   * Returns the sections with points enough to be joined by straight lines. A keel of no breadth
   * below a wide first waterline becomes a flat bottom and a bilge, not a shallow V.
   *
   * @param stations each with z rising from point to point
   */
  public static List<Station> fair(List<Station> stations) {
    Kind kind = BreadthLine.kindOf(stations.stream().map(s -> line(s, Kind.ROUND_BILGE)).toList());
    return stations.stream().map(s -> s.points().size() < 2 ? s : fair(s, kind)).toList();
  }

  private static Station fair(Station station, Kind kind) {
    double[] z = OffsetGrid.refine(heights(station), OffsetGrid.UP / 2, true);
    double[] y = Arrays.stream(line(station, kind).sample(z)).map(v -> Math.max(0, v)).toArray();
    return new Station(
        station.x(), IntStream.range(0, z.length).mapToObj(i -> new Offset(y[i], z[i])).toList());
  }

  private static BreadthLine line(Station station, Kind kind) {
    double[] y = station.points().stream().mapToDouble(Offset::y).toArray();
    return new BreadthLine(heights(station), y, kind);
  }

  private static double[] heights(Station station) {
    return station.points().stream().mapToDouble(Offset::z).toArray();
  }
}
