package hullfront.naval.trials;

import hullfront.naval.NavalException;
import java.util.ArrayList;
import java.util.List;

/**
 * The figures of a direct spiral: the steady rate of turn as the rudder steps from one side to the
 * other and back. The two sweeps of a directionally unstable ship enclose a loop.
 *
 * @param loopWidth rad: the distance between the rudder angles at which the two sweeps change the
 *     way of turning; 0 for a stable ship
 * @param loopHeight rad/s: the distance between their rates of turn with the rudder midships or, if
 *     that is outside the loop, at its middle
 * @param neutralRudder rad: the middle of the loop, or where a stable ship runs straight
 * @param rudderStep rad: the step where the turn reverses, which limits the width's precision
 * @param toPort the sweep from starboard to port, in order
 * @param toStarboard the sweep from port to starboard
 */
public record Spiral(
    double loopWidth,
    double loopHeight,
    double neutralRudder,
    double rudderStep,
    List<Step> toPort,
    List<Step> toStarboard,
    List<String> warnings) {

  private static final String TRIAL = "a spiral";

  /** Rudder angles this close, rad, are the same. */
  private static final double MIDSHIPS = Math.toRadians(0.1);

  /**
   * One steady turn, positive to starboard.
   *
   * @param rudder rad
   * @param rate rad/s
   */
  public record Step(double rudder, double rate) {}

  /** Returns whether the ship is directionally stable, which is to say that there is no loop. */
  public boolean stable() {
    return loopWidth == 0;
  }

  /**
   * Reduces a time history, or a log with one sample for each steady turn.
   *
   * @throws NavalException unless the turn is reversed by a sweep each way
   */
  public static Spiral reduce(TrialLog log, TrialSetup setup) {
    Notes notes = new Notes();
    List<Step> steps = steps(log, setup, notes);
    List<Step> toPort = sweep(steps, -1);
    List<Step> toStarboard = sweep(steps, 1);
    int down = reversal(toPort, -1);
    int up = reversal(toStarboard, 1);
    double portward = straightRudder(toPort, down);
    double starboardward = straightRudder(toStarboard, up);
    double neutral = (portward + starboardward) / 2;
    // Heights are read where neither sweep has yet jumped: between two steps the jump is anywhere.
    double low = toPort.get(down - 1).rudder();
    double high = toStarboard.get(up - 1).rudder();
    double within = Math.abs(low + high) < high - low + 2 * MIDSHIPS ? 0 : neutral;
    double gauge = low <= high + MIDSHIPS ? Math.max(low, Math.min(high, within)) : neutral;
    double height = rateAt(toPort, gauge) - rateAt(toStarboard, gauge);
    // Sweeps that differ by less than this are a stable ship's, not quite settled.
    boolean loop = height / 2 > Rates.STRAIGHT * fastest(steps) && starboardward > portward;
    return new Spiral(
        loop ? starboardward - portward : 0,
        loop ? height : 0,
        neutral,
        Math.max(
            toPort.get(down - 1).rudder() - toPort.get(down).rudder(),
            toStarboard.get(up).rudder() - toStarboard.get(up - 1).rudder()),
        toPort,
        toStarboard,
        notes.list());
  }

  private static List<Step> steps(TrialLog log, TrialSetup setup, Notes notes) {
    Series rudder = log.need(Channel.RUDDER, TRIAL);
    Rates rates = new Rates(log, TRIAL);
    List<Step> steps = new ArrayList<>();
    List<Double> changes = new ArrayList<>();
    double sense = 0;
    for (Holds.Hold hold : Holds.of(rudder)) {
      if (hold.end() >= setup.orderTime().orElse(hold.end())) {
        double rate = rates.over(hold.start(), hold.end(), 0.75, 1);
        steps.add(new Step(hold.angle(), rate));
        changes.add(Math.abs(rate - rates.over(hold.start(), hold.end(), 0.5, 0.75)));
        sense += hold.angle() * rate;
      }
    }
    double tolerance = Rates.STRAIGHT * fastest(steps);
    long unsettled = changes.stream().filter(change -> change > tolerance).count();
    notes.addIf(
        unsettled > 0,
        "The rate of turn had not settled at %d of the %d rudder angles, which widens the loop",
        unsettled,
        steps.size());
    notes.addIf(sense < 0, Helm.REVERSED);
    return sense < 0 ? steps.stream().map(s -> new Step(-s.rudder(), s.rate())).toList() : steps;
  }

  private static double fastest(List<Step> steps) {
    return steps.stream().mapToDouble(step -> Math.abs(step.rate())).max().orElse(0);
  }

  /** Returns the longest run of steps that moves the rudder one way and reverses the turn. */
  private static List<Step> sweep(List<Step> steps, int way) {
    List<Step> longest = List.of();
    int first = 0;
    for (int i = 1; i <= steps.size(); i++) {
      if (i == steps.size() || way * (steps.get(i).rudder() - steps.get(i - 1).rudder()) <= 0) {
        List<Step> run = steps.subList(first, i);
        if (run.size() > Math.max(2, longest.size()) && reversal(run, way) > 0) {
          longest = run;
        }
        first = i;
      }
    }
    if (longest.isEmpty()) {
      throw new NavalException(
          "spiral incomplete",
          "Among the %d rudder angles held, no run of steps towards %s reverses the turn. A spiral"
              + " steps the rudder from one side to the other and back again",
          steps.size(),
          way > 0 ? "starboard" : "port");
    }
    return List.copyOf(longest);
  }

  /** Returns the first step at which the ship no longer turns against the sweep, or −1. */
  private static int reversal(List<Step> sweep, int way) {
    for (int i = 1; i < sweep.size(); i++) {
      if (way * sweep.get(i - 1).rate() < 0 && way * sweep.get(i).rate() >= 0) {
        return i;
      }
    }
    return -1;
  }

  private static double straightRudder(List<Step> sweep, int reversal) {
    Step a = sweep.get(reversal - 1);
    Step b = sweep.get(reversal);
    return a.rudder() + (b.rudder() - a.rudder()) * a.rate() / (a.rate() - b.rate());
  }

  private static double rateAt(List<Step> sweep, double rudder) {
    int i = 1;
    double way = Math.signum(sweep.get(1).rudder() - sweep.get(0).rudder());
    while (i + 1 < sweep.size() && way * (sweep.get(i).rudder() - rudder) < 0) {
      i++;
    }
    Step a = sweep.get(i - 1);
    Step b = sweep.get(i);
    return a.rate() + (b.rate() - a.rate()) * (rudder - a.rudder()) / (b.rudder() - a.rudder());
  }
}
