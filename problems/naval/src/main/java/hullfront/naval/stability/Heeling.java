package hullfront.naval.stability;

import hullfront.naval.NavalException;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Point;
import hullfront.naval.geometry.Polyline;
import hullfront.naval.hydrostatics.Equilibrium;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A ship heeled to one side and judged there. A side to port is worked on the ship's mirror image,
 * so heels are always positive towards the side in question.
 */
public final class Heeling {
  private static final double STEP_DEG = 2.5;

  /** A ship that lists further to windward than this fails in any case, degrees. */
  private static final double MOST_LIST_DEG = 16;

  /** An opening and the heel at which it goes under, rad. */
  public record Flooding(String name, double heel) {}

  private final boolean toPort;
  private final RightingCurve curve;
  private final Optional<Flooding> flooding;
  private final Optional<WeatherCriterion> weather;
  private final List<Criterion> criteria = new ArrayList<>();

  Heeling(Equilibrium upright, boolean toPort, Requirements rules, Optional<Windage> windage) {
    this.toPort = toPort;
    double windward =
        windage.map(w -> Math.toDegrees(Rolling.of(upright).angle(w)) + MOST_LIST_DEG).orElse(0.0);
    double first = -STEP_DEG * Math.ceil(Math.min(90, windward) / STEP_DEG);
    curve = curve(upright, RightingCurve.degrees(first, 90, STEP_DEG));
    List<Flooding> ends = new ArrayList<>();
    firstUnder(rules.openings().stream().map(this::onThisSide).toList()).ifPresent(ends::add);
    if (Double.isFinite(rules.floodingHeel())) {
      ends.add(new Flooding("the given flooding angle", rules.floodingHeel()));
    }
    flooding = ends.stream().min(Comparator.comparingDouble(Flooding::heel));
    double floods = flooding.map(Flooding::heel).orElse(Double.POSITIVE_INFINITY);
    criteria.addAll(GeneralCriteria.of(curve, upright.gm(), floods));
    weather =
        windage.map(w -> WeatherCriterion.of(upright, curve, w, deckEdgeHeel(upright), floods));
    weather.ifPresent(found -> criteria.addAll(found.criteria()));
    if (rules.crowdingMoment() > 0) {
      addPassengerHeel("crowding_heel", rules.crowdingMoment() / upright.loading().mass());
    }
    if (rules.speed() > 0) {
      addPassengerHeel(
          "turning_heel",
          PassengerHeel.turningLever(
              rules.speed(),
              upright.hydrostatics().lwl(),
              upright.loading().kg(),
              upright.draught()));
    }
  }

  /**
   * Returns the curve at those of the heels that a ship can be brought to. One that is nearly
   * sinking may go down by an end on the way, and then has no lever.
   *
   * @param heels rad
   */
  public static RightingCurve curve(Equilibrium upright, double... heels) {
    try {
      return RightingCurve.of(upright, heels);
    } catch (NavalException plunges) {
      double least = reach(upright, Arrays.stream(heels).min().orElse(0));
      double most = reach(upright, Arrays.stream(heels).max().orElse(0));
      double[] within = Arrays.stream(heels).filter(h -> h >= least && h <= most).toArray();
      if (within.length < Math.min(2, heels.length)) {
        throw plunges;
      }
      return RightingCurve.of(upright, within);
    }
  }

  private static double reach(Equilibrium upright, double goal) {
    double step = Math.copySign(Math.toRadians(STEP_DEG), goal);
    Equilibrium at = upright;
    try {
      while (Math.abs(at.heel()) < Math.abs(goal)) {
        at = at.heeled(at.heel() + step);
      }
      return goal;
    } catch (NavalException plunges) {
      return at.heel();
    }
  }

  public boolean toPort() {
    return toPort;
  }

  /** Returns the levers up to 90°. */
  public RightingCurve curve() {
    return curve;
  }

  public Optional<Flooding> flooding() {
    return flooding;
  }

  public Optional<WeatherCriterion> weather() {
    return weather;
  }

  List<Criterion> criteria() {
    return criteria;
  }

  private void addPassengerHeel(String name, double lever) {
    double heel = PassengerHeel.under(curve, lever).orElse(Math.PI / 2);
    criteria.add(Criterion.atMost(name, Math.toDegrees(heel), 10, "deg"));
  }

  private FloodingPoint onThisSide(FloodingPoint at) {
    return toPort ? new FloodingPoint(at.name(), at.x(), -at.y(), at.z()) : at;
  }

  /** Only those under water at the first computed heel that wets any are worth a search. */
  private Optional<Flooding> firstUnder(List<FloodingPoint> openings) {
    for (Equilibrium point : curve.points()) {
      Plane water = point.waterline().plane();
      Optional<Flooding> first =
          openings.stream()
              .filter(at -> point.heel() >= 0 && water.heightOf(at.position()) <= 0)
              .sorted(Comparator.comparingDouble(at -> water.heightOf(at.position())))
              .limit(8)
              .map(at -> new Flooding(at.name(), curve.floodingHeel(at).orElse(point.heel())))
              .min(Comparator.comparingDouble(Flooding::heel));
      if (first.isPresent()) {
        return first;
      }
    }
    return Optional.empty();
  }

  /** The deck is what faces more up than out on the midship section, above the water. */
  private double deckEdgeHeel(Equilibrium upright) {
    List<FloodingPoint> edges = new ArrayList<>();
    for (Polyline loop : upright.hull().cut(Plane.atX(upright.hull().midLength()))) {
      for (int i = 1; i < loop.points().size(); i++) {
        Point from = loop.points().get(i - 1);
        Point to = loop.points().get(i);
        if (from.y() - to.y() > Math.abs(to.z() - from.z())
            && upright.waterline().heightOf(to) > 0) {
          edges.add(new FloodingPoint("deck edge", to.x(), to.y(), to.z()));
        }
      }
    }
    return edges.isEmpty() ? 0 : firstUnder(edges).map(Flooding::heel).orElse(curve.lastHeel());
  }
}
