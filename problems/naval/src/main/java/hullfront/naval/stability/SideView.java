package hullfront.naval.stability;

import hullfront.naval.geometry.Bounds;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Point;
import hullfront.naval.hydrostatics.Waterline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A hull's silhouette from abeam, in which one part hides another. */
public final class SideView {
  private static final int STRIPS = 100;

  /**
   * A part of a side view.
   *
   * @param area m²
   * @param moment about the baseline, m³
   */
  public record Part(double area, double moment) {
    /** Returns the z of its centre, m. */
    public double height() {
      return area > 0 ? moment / area : 0;
    }

    public Part plus(Part other) {
      return new Part(area + other.area, moment + other.moment);
    }

    public Part minus(Part other) {
      return new Part(area - other.area, moment - other.moment);
    }
  }

  private record Strip(double x, double bottom, double top) {}

  private final List<Strip> strips = new ArrayList<>();
  private final double width;

  public SideView(Hull hull) {
    Bounds box = hull.bounds();
    width = box.length() / STRIPS;
    for (int i = 0; i < STRIPS; i++) {
      double x = box.min().x() + (i + 0.5) * width;
      List<DoubleSummaryStatistics> loops =
          hull.cut(Plane.atX(x)).stream()
              .map(loop -> loop.points().stream().mapToDouble(Point::z).summaryStatistics())
              .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
              .toList();
      double covered = Double.NEGATIVE_INFINITY;
      for (DoubleSummaryStatistics loop : loops) {
        if (loop.getMax() > covered) {
          strips.add(new Strip(x, Math.max(covered, loop.getMin()), loop.getMax()));
          covered = loop.getMax();
        }
      }
    }
  }

  /** Returns the part above an upright waterline. */
  public Part above(Waterline water) {
    return sum(water, true);
  }

  Part below(Waterline water) {
    return sum(water, false);
  }

  private Part sum(Waterline water, boolean above) {
    Part sum = new Part(0, 0);
    for (Strip strip : strips) {
      double level = Math.max(strip.bottom(), Math.min(strip.top(), water.draughtAt(strip.x())));
      double end = above ? strip.top() : strip.bottom();
      double area = width * Math.abs(end - level);
      sum = sum.plus(new Part(area, area * (end + level) / 2));
    }
    return sum;
  }
}
