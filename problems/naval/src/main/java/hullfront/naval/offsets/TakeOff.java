package hullfront.naval.offsets;

import hullfront.naval.geometry.Bounds;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Polyline;
import hullfront.naval.offsets.Station.Offset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Takes offsets off one side of a hull, with stations closer where its shape changes fast. */
public final class TakeOff {
  private static final int SPACINGS = 40;

  /** GHS takes no more in one shape. */
  private static final int MOST_STATIONS = 255;

  /** A step in the hull ends up between stations this share of the length apart. */
  private static final double CLOSEST = 3e-4;

  /** The share of the volume below any level that one span may lose to straight lines. */
  private static final double SPAN_ERROR = 5e-5;

  /** How far the points may miss a section, as a share of the beam or the depth. */
  private static final double SECTION_ERROR = 1e-4;

  /** An end is cut this share of the length inside the hull, so as to meet a transom. */
  private static final double INSET = 2e-6;

  /** Shares of the depth at which volumes are watched. */
  private static final double[] LEVELS = {0.15, 0.3, 0.5, 0.75, 1};

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Cut(HalfSection section, Station station, double[] areas) {
    double x() {
      return station.x();
    }
  }

  private record Span(Cut aft, Cut middle, Cut forward, double error) {}

  private final Hull hull;
  private final Bounds box;
  private final double side;
  private final double[] levels;
  private final double[] volumes;

  /** Prepares to measure the port or the starboard side, either with positive half-breadths. */
  public TakeOff(Hull hull, boolean port) {
    this.hull = hull;
    box = hull.bounds();
    side = port ? 1 : -1;
    levels = new double[LEVELS.length];
    volumes = new double[LEVELS.length];
    for (int j = 0; j < levels.length; j++) {
      levels[j] = box.min().z() + LEVELS[j] * box.height();
      volumes[j] = hull.below(Plane.atZ(levels[j])).volume() / 2;
    }
  }

  /** Returns stations from aft to forward that hold the hull's volume at every draught. */
  public List<Station> stations() {
    List<Span> spans = new ArrayList<>();
    Cut aft = cut(box.min().x());
    for (int i = 1; i <= SPACINGS; i++) {
      Cut forward =
          cut(i == SPACINGS ? box.max().x() : box.min().x() + box.length() * i / SPACINGS);
      spans.add(span(aft, forward));
      aft = forward;
    }
    while (spans.size() + 1 < MOST_STATIONS) {
      int worst =
          IntStream.range(0, spans.size())
              .reduce(0, (a, b) -> spans.get(b).error() > spans.get(a).error() ? b : a);
      Span span = spans.get(worst);
      if (span.error() <= SPAN_ERROR) {
        break;
      }
      spans.set(worst, span(span.aft(), span.middle()));
      spans.add(worst + 1, span(span.middle(), span.forward()));
    }
    List<Station> stations = new ArrayList<>(List.of(spans.get(0).aft().station()));
    spans.forEach(span -> stations.add(span.forward().station()));
    return stations.stream().filter(station -> !station.points().isEmpty()).toList();
  }

  /** Returns the section at an x; it has no points where there is no hull. */
  public Station at(double x) {
    return x < box.min().x() - CLOSEST * box.length() || x > box.max().x() + CLOSEST * box.length()
        ? new Station(x, List.of())
        : cut(x).station();
  }

  private Span span(Cut aft, Cut forward) {
    double width = forward.x() - aft.x();
    Cut middle = cut(aft.x() + width / 2);
    // Unlike sections cannot be blended, so the change between them is closed in on.
    double error = aft.section().hasLobesOf(forward.section()) ? 0 : width / box.length();
    for (int j = 0; j < levels.length; j++) {
      double missed = middle.areas()[j] - (aft.areas()[j] + forward.areas()[j]) / 2;
      error = Math.max(error, Math.abs(missed) * width / volumes[j]);
    }
    return new Span(aft, middle, forward, width < 2 * CLOSEST * box.length() ? 0 : error);
  }

  private Cut cut(double x) {
    double inset = INSET * box.length();
    double inside = Math.max(box.min().x() + inset, Math.min(box.max().x() - inset, x));
    HalfSection section =
        new HalfSection(x, hull.cut(Plane.atX(inside)).stream().map(this::loop).toList());
    Station station =
        section.isEmpty()
            ? new Station(x, List.of())
            : section.station(SECTION_ERROR * Math.min(box.breadth(), box.height()));
    double[] areas =
        IntStream.range(0, levels.length).mapToDouble(j -> station.areaBelow(levels[j])).toArray();
    return new Cut(section, station, areas);
  }

  private List<Offset> loop(Polyline line) {
    int n = line.points().size() - 1;
    return IntStream.range(0, n)
        .mapToObj(i -> line.points().get(side > 0 ? i : n - i))
        .map(point -> new Offset(side * point.y(), point.z()))
        .toList();
  }
}
