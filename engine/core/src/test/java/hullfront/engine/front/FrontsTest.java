package hullfront.engine.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FrontsTest {
  /** Few distinct values, so that ties and repeats are common. */
  static List<double[]> coarse(long seed, int count, int dimension, int levels) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.ints(dimension, 0, levels).asDoubleStream().toArray())
        .limit(count)
        .toList();
  }

  @Property(tries = 150, seed = "1")
  void keepsExactlyThePointsThatNoOtherBeats(
      @ForAll long seed,
      @ForAll @IntRange(max = 300) int count,
      @ForAll @IntRange(min = 1, max = 5) int dimension,
      @ForAll @IntRange(min = 1, max = 30) int levels) {
    List<double[]> points = coarse(seed, count, dimension, levels);
    List<Integer> expected = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean beaten = false;
      for (int j = 0; j < count; j++) {
        boolean equal = Arrays.equals(points.get(i), points.get(j));
        beaten |= equal ? j < i : Fronts.covers(points.get(j), points.get(i));
      }
      if (!beaten) {
        expected.add(i);
      }
    }
    assertThat(Fronts.nonDominated(IntStream.range(0, count).boxed().toList(), points::get))
        .isEqualTo(expected);
  }

  @Property(tries = 60, seed = "2")
  void thinningKeepsTheSizeAndTheExtremes(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 4) int dimension,
      @ForAll @IntRange(min = 4, max = 40) int size) {
    List<double[]> plane = coarse(seed, 200, dimension, 100);
    plane.forEach(p -> p[0] = -Arrays.stream(p).skip(1).sum());
    List<double[]> front = Fronts.nonDominated(plane, p -> p);
    List<double[]> thinned = Fronts.thinned(front, p -> p, size);
    assertThat(thinned).hasSize(Math.min(size, front.size())).isSubsetOf(front);
    for (int k = 0; k < dimension; k++) {
      int objective = k;
      assertThat(thinned.stream().mapToDouble(p -> p[objective]).min())
          .isEqualTo(front.stream().mapToDouble(p -> p[objective]).min());
    }
  }

  @Test
  void thinningIsEvenHoweverUnevenTheFront() {
    List<double[]> line =
        IntStream.rangeClosed(0, 5000)
            .mapToDouble(i -> Math.pow(i / 5000.0, 4))
            .mapToObj(x -> new double[] {x, 1000 * (1 - x)})
            .toList();
    List<double[]> thinned = Fronts.thinned(line, p -> p, 41);
    for (int i = 1; i < thinned.size(); i++) {
      assertThat(thinned.get(i)[0] - thinned.get(i - 1)[0]).isBetween(0.5 / 40, 1.5 / 40);
    }
  }
}
