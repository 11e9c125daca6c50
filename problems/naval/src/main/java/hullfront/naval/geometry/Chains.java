package hullfront.naval.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins segments whose ends coincide into lines. */
final class Chains {
  private final Map<Point, Deque<Point>> onward = new LinkedHashMap<>();
  private final Map<Point, Deque<Point>> back = new LinkedHashMap<>();

  void add(Point from, Point to) {
    if (!from.equals(to)) {
      onward.computeIfAbsent(from, key -> new ArrayDeque<>(2)).add(to);
      back.computeIfAbsent(to, key -> new ArrayDeque<>(2)).add(from);
    }
  }

  /** Returns the lines, each in the direction of its segments, and uses the segments up. */
  List<Polyline> join() {
    List<Polyline> lines = new ArrayList<>();
    onward.forEach(
        (start, ends) -> {
          while (!ends.isEmpty()) {
            Deque<Point> line = new ArrayDeque<>(List.of(start));
            follow(start, onward, back).forEach(line::addLast);
            follow(start, back, onward).forEach(line::addFirst);
            lines.add(new Polyline(List.copyOf(line)));
          }
        });
    return lines;
  }

  private static List<Point> follow(
      Point start, Map<Point, Deque<Point>> links, Map<Point, Deque<Point>> reverse) {
    List<Point> path = new ArrayList<>();
    Point at = start;
    for (Deque<Point> next = links.get(at); next != null && !next.isEmpty(); next = links.get(at)) {
      Point to = next.remove();
      reverse.getOrDefault(to, new ArrayDeque<>()).remove(at);
      path.add(to);
      at = to;
    }
    return path;
  }
}
