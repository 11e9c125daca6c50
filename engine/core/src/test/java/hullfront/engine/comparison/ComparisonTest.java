package hullfront.engine.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hullfront.engine.study.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final List<Objective> OBJECTIVES =
      List.of(new Objective("cost", "", false), new Objective("cargo", "t", true));

  private static Entry entry(String name, String group, double... pairs) {
    return new Entry(
        name,
        group,
        IntStream.range(0, pairs.length / 2)
            .mapToObj(i -> new double[] {pairs[2 * i], pairs[2 * i + 1]})
            .toList());
  }

  private static List<Entry> seeds(String group, double... costs) {
    return Arrays.stream(costs).mapToObj(c -> entry(group + c, group, 0, 0, c, 5, 20, 9)).toList();
  }

  @SafeVarargs
  private static Comparison across(List<Entry>... groups) {
    return Comparison.of(OBJECTIVES, Arrays.stream(groups).flatMap(List::stream).toList());
  }

  @Test
  void agreesWithACaseWorkedByHand() {
    // Scaled, a is (0, 1), (0.5, 0.5), (1, 0) and b is (0.25, 0.75), (0.75, 0.5).
    Comparison comparison =
        Comparison.of(
            OBJECTIVES,
            List.of(
                entry("a", "a", 10, 100, 20, 200, 30, 300, 31, 100),
                entry("b", "b", 15, 150, 25, 200)));
    assertThat(comparison.axes().get(0).reference()).isEqualTo(32);
    assertThat(comparison.axes().get(1).reference()).isCloseTo(80, within(1e-9));
    Comparison.Rating a = comparison.fronts().get(0);
    Comparison.Rating b = comparison.fronts().get(1);
    assertThat(a.points()).hasSize(3);
    assertThat(a.hypervolume()).isCloseTo(0.05 + 0.3 + 0.11, within(1e-12));
    assertThat(b.hypervolume()).isCloseTo(0.5 * 0.35 + 0.35 * 0.6, within(1e-12));
    assertThat(a.igdPlus()).isEqualTo(0.25 / 4);
    assertThat(b.igdPlus()).isEqualTo((0.25 + 0.25 + 0.5) / 4);
    assertThat(List.of(a.epsilon(), b.epsilon())).containsExactly(0.25, 0.5);
    assertThat(List.of(a.share(), b.share())).containsExactly(0.75, 0.25);
    assertThat(comparison.coverage()).containsExactly(List.of(1.0, 0.5), List.of(0.0, 1.0));
    assertThat(comparison.verdict()).startsWith("a has the better front").contains("cannot tell");
  }

  @Test
  void separatedSeedsGiveAWinner() {
    Comparison comparison = across(seeds("slow", 6, 7, 8, 9, 10), seeds("fast", 1, 2, 3, 4, 5));
    // Two of the 252 ways to deal ten ranks into fives are as lopsided.
    assertThat(comparison.tests().get(0).test().p()).isCloseTo(2.0 / 252, within(1e-12));
    assertThat(comparison.verdict()).startsWith("fast is better than slow (p = 0.0079)");
  }

  @Test
  void overlappingOrFewSeedsCannotTell() {
    assertThat(across(seeds("a", 1, 3, 5, 7, 9), seeds("b", 2, 4, 6, 8, 10)).verdict())
        .contains("cannot tell", "seed alone");
    assertThat(across(seeds("a", 1, 2, 3), seeds("b", 4, 5, 6)).verdict())
        .contains("cannot tell", "p = 0.10", "too few seeds");
  }

  @Test
  void severalPairsAreCorrectedTogether() {
    Comparison comparison =
        across(seeds("a", 1, 2, 3, 4), seeds("b", 5, 6, 7, 8), seeds("c", 9, 10, 11, 12));
    assertThat(comparison.tests())
        .hasSize(3)
        .allSatisfy(test -> assertThat(test.adjustedP()).isCloseTo(3 * 2.0 / 70, within(1e-12)))
        .allMatch(test -> test.better().isEmpty());
  }

  @Test
  void anEmptyFrontComesLast() {
    Comparison comparison =
        Comparison.of(OBJECTIVES, List.of(entry("none", "none"), entry("one", "one", 1, 2)));
    assertThat(comparison.fronts().get(0).hypervolume()).isZero();
    assertThat(comparison.verdict()).startsWith("one is better than none");
  }

  @Test
  void rankTestAllowsForTies() {
    assertThat(RankTest.of(new double[] {1, 1, 1}, new double[] {1, 1}).p()).isEqualTo(1);
    // Of the six ways to draw two of the ranks 1, 2.5, 2.5, 4, four are at least as lopsided.
    RankTest test = RankTest.of(new double[] {1, 2}, new double[] {2, 3});
    assertThat(test.u()).isEqualTo(0.5);
    assertThat(test.p()).isCloseTo(4.0 / 6, within(1e-12));
  }

  @Test
  void largeSamplesUseTheNormalApproximation() {
    // U = 30 * 31 / 2 = 465 against a mean of 800 and a deviation of sqrt(1600 * 81 / 12).
    double[] first = IntStream.range(0, 40).asDoubleStream().toArray();
    RankTest test = RankTest.of(first, Arrays.stream(first).map(x -> x + 9.5).toArray());
    assertThat(test.u()).isEqualTo(465);
    assertThat(test.p()).isCloseTo(0.00129, within(1e-5));
  }
}
