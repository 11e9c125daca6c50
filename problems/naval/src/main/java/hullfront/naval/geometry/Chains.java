package hullfront.naval.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins segments whose ends coincide into lines. */
final class Chains {
  /** A segment, and another that starts at the same point. */
  private record Segment(Point to, @Nullable Segment sibling) {}

  private final Map<Point, Segment> unused = new HashMap<>(128);
  private final List<Point> starts = new ArrayList<>(64);

  void add(Point from, Point to) {
    if (!from.equals(to)) {
      unused.compute(from, (start, sibling) -> new Segment(to, sibling));
      starts.add(from);
    }
  }

  /** Uses the segments up. A loop comes whole; an open line does if it was added in its order. */
  List<Polyline> join() {
    List<Polyline> lines = new ArrayList<>();
    for (int i = 0; !unused.isEmpty(); i++) {
      List<Point> line = new ArrayList<>();
      for (Point at = starts.get(i); at != null; at = take(at)) {
        line.add(at);
      }
      if (line.size() > 1) {
        lines.add(new Polyline(line));
      }
    }
    return lines;
  }

  private @Nullable Point take(Point from) {
    Segment segment = unused.remove(from);
    if (segment == null) {
      return null;
    }
    if (segment.sibling() != null) {
      unused.put(from, segment.sibling());
    }
    return segment.to();
  }
}
