package hullfront.engine.comparison;

import hullfront.engine.front.Fronts;
import hullfront.engine.front.Indicators;
import hullfront.engine.front.Scale;
import hullfront.engine.study.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fronts measured against one another. Each objective is scaled from its best value on any of the
 * fronts (0) to its worst (1). The merged front, all that no front dominates, is the reference for
 * IGD+ and epsilon.
 *
 * @param axes the scale of each objective
 * @param coverage row {@code a}, column {@code b}: the share of front b's designs that front a
 *     dominates or equals
 * @param exact whether the hypervolumes are exact; with many objectives they are estimates
 * @param groups from the highest median hypervolume down
 * @param tests one for each pair of groups that both have several fronts
 * @param verdict plain words on which is better, or that the fronts cannot tell
 */
public record Comparison(
    List<Axis> axes,
    List<Rating> fronts,
    List<List<Double>> coverage,
    int mergedSize,
    double mergedHypervolume,
    boolean exact,
    List<Group> groups,
    List<Contest> tests,
    String verdict) {

  /** An objective's values at 0, at 1 and at the hypervolume's reference point, in its own unit. */
  public record Axis(Objective objective, double best, double worst, double reference) {}

  /**
   * How one front fares.
   *
   * @param points its non-dominated designs, in the objectives' own units
   * @param igdPlus smaller is better; infinite for an empty front
   * @param epsilon additive; smaller is better; infinite for an empty front
   * @param share of the merged front that it found; a design found by several counts for each
   */
  public record Rating(
      String name,
      String group,
      List<double[]> points,
      double hypervolume,
      double igdPlus,
      double epsilon,
      double share) {}

  /** The spread of hypervolume over the fronts of a group. */
  public record Group(
      String name,
      int fronts,
      double min,
      double lowerQuartile,
      double median,
      double upperQuartile,
      double max) {}

  /**
   * A rank test of two groups' hypervolumes.
   *
   * @param adjustedP the p-value after Holm's correction for the number of pairs tested
   * @param better the better group, if the adjusted p-value is under 0.05
   */
  public record Contest(
      String first, String second, RankTest test, double adjustedP, Optional<String> better) {}

  /**
   * Compares fronts of the same objectives.
   *
   * @throws IllegalArgumentException if every front is empty, or a point is not finite in each
   *     objective
   */
  public static Comparison of(List<Objective> objectives, List<Entry> entries) {
    List<List<double[]>> signed = entries.stream().map(e -> frontOf(objectives, e)).toList();
    List<double[]> all = signed.stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      throw new IllegalArgumentException("None of the fronts has a design");
    }
    Scale scale = Scale.of(all);
    List<List<double[]>> scaled = signed.stream().map(scale::apply).toList();
    List<double[]> merged = Fronts.nonDominated(scale.apply(all), point -> point);
    // One method for all, so that an estimate is never ranked against an exact volume.
    int largest = Math.max(merged.size(), scaled.stream().mapToInt(List::size).max().orElse(0));
    boolean exact = Indicators.isExact(largest, objectives.size());
    ToDoubleFunction<List<double[]>> volume =
        exact
            ? Indicators::hypervolume
            : front -> Indicators.estimatedHypervolume(front, Indicators.DIRECTIONS);

    List<Rating> ratings =
        IntStream.range(0, entries.size())
            .parallel()
            .mapToObj(
                i ->
                    new Rating(
                        entries.get(i).name(),
                        entries.get(i).group(),
                        signed.get(i).stream().map(point -> flip(objectives, point)).toList(),
                        volume.applyAsDouble(scaled.get(i)),
                        Indicators.igdPlus(scaled.get(i), merged),
                        Indicators.epsilon(scaled.get(i), merged),
                        Indicators.coverage(scaled.get(i), merged)))
            .toList();
    List<List<Double>> coverage =
        signed.parallelStream()
            .map(one -> signed.stream().map(other -> Indicators.coverage(one, other)).toList())
            .toList();
    Standings standings = new Standings(ratings, coverage);
    return new Comparison(
        IntStream.range(0, objectives.size()).mapToObj(k -> axis(objectives, k, scale)).toList(),
        ratings,
        coverage,
        merged.size(),
        volume.applyAsDouble(merged),
        exact,
        standings.groups,
        standings.contests,
        standings.verdict());
  }

  private static List<double[]> frontOf(List<Objective> objectives, Entry entry) {
    for (double[] point : entry.points()) {
      if (point.length != objectives.size() || !Arrays.stream(point).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException(entry.name() + " has a point " + Arrays.toString(point));
      }
    }
    return Fronts.nonDominated(
        entry.points().stream().map(point -> flip(objectives, point)).toList(), point -> point);
  }

  private static double[] flip(List<Objective> objectives, double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(k -> objectives.get(k).signed(point[k]))
        .toArray();
  }

  private static Axis axis(List<Objective> objectives, int index, Scale scale) {
    Objective objective = objectives.get(index);
    return new Axis(
        objective,
        objective.signed(scale.valueAt(index, 0)),
        objective.signed(scale.valueAt(index, 1)),
        objective.signed(scale.valueAt(index, Indicators.REFERENCE)));
  }
}
