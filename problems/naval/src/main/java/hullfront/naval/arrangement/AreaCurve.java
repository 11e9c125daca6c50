package hullfront.naval.arrangement;

/**
 * The sectional area of one part of the hull along its length, straight between stations. A
 * bulkhead can then stand anywhere at no further cost.
 */
final class AreaCurve {
  private final double[] stations;
  private final double[] area;
  private final double[] moment;

  AreaCurve(double[] stations) {
    this.stations = stations;
    area = new double[stations.length];
    moment = new double[stations.length];
  }

  /** Records a station's area, m², and its moment about the baseline. */
  void set(int station, double sectionArea, double sectionMoment) {
    area[station] = sectionArea;
    moment[station] = sectionMoment;
  }

  /** Returns the space between two bulkheads. */
  Space between(double aft, double fore) {
    double volume = 0;
    double lengthwise = 0;
    double upright = 0;
    for (int i = 1; i < stations.length; i++) {
      double from = Math.max(aft, stations[i - 1]);
      double to = Math.min(fore, stations[i]);
      if (to > from) {
        double first = at(area, i, from);
        double second = at(area, i, to);
        volume += (to - from) * (first + second) / 2;
        lengthwise += (to - from) * (first * (2 * from + to) + second * (from + 2 * to)) / 6;
        upright += (to - from) * (at(moment, i, from) + at(moment, i, to)) / 2;
      }
    }
    return volume > 0
        ? new Space(volume, lengthwise / volume, upright / volume)
        : new Space(0, aft, 0);
  }

  /** Returns where a bulkhead encloses this volume forward of another, or the limit if sooner. */
  double bulkheadFor(double volume, double aft, double limit) {
    double low = aft;
    double high = limit;
    for (int i = 0; i < 30 && volume > 0; i++) {
      double middle = (low + high) / 2;
      if (between(aft, middle).volume() < volume) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return volume > 0 ? high : aft;
  }

  private double at(double[] values, int next, double x) {
    double share = (x - stations[next - 1]) / (stations[next] - stations[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }
}
