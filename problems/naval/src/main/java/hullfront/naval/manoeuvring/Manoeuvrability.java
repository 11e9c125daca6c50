package hullfront.naval.manoeuvring;

import hullfront.naval.stability.Criterion;
import hullfront.naval.trials.CrashStop;
import hullfront.naval.trials.TrialSetup;
import hullfront.naval.trials.TurningCircle;
import hullfront.naval.trials.ZigZag;
import java.util.List;
import java.util.stream.Stream;

/**
 * The trials that IMO MSC.137(76) sets limits for, begun to starboard, in one call. A ship with
 * estimated coefficients behaves alike to both sides.
 *
 * @param courseStability see {@link Simulator#courseStability()}
 */
public record Manoeuvrability(
    TurningCircle turning,
    ZigZag zigZag10,
    ZigZag zigZag20,
    CrashStop stop,
    double courseStability) {

  /**
   * Simulates and reduces the trials.
   *
   * @throws hullfront.naval.NavalException if the ship cannot complete one
   */
  public static Manoeuvrability of(Ship ship) {
    Simulator simulator = new Simulator(ship);
    TrialSetup setup = simulator.setup();
    double ten = Math.toRadians(10);
    return new Manoeuvrability(
        TurningCircle.reduce(simulator.turning(1), setup),
        ZigZag.reduce(simulator.zigZag(1, ten, ten), setup),
        ZigZag.reduce(simulator.zigZag(1, 2 * ten, 2 * ten), setup),
        CrashStop.reduce(simulator.stopping(), setup),
        simulator.courseStability());
  }

  /** Returns the seven criteria of the resolution. */
  public List<Criterion> criteria() {
    return Stream.of(turning.criteria(), zigZag10.criteria(), zigZag20.criteria(), stop.criteria())
        .flatMap(List::stream)
        .toList();
  }
}
