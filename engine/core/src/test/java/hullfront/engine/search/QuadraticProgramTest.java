package hullfront.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
  private static final double[][] IDENTITY = {{1, 0}, {0, 1}};

  @Test
  void projectsOntoAHalfPlane() {
    // The point of x + y >= 4 nearest (1, 0) is (2.5, 1.5); the repeated row changes nothing.
    QuadraticProgram program =
        new QuadraticProgram(IDENTITY, new double[] {-1, 0}, new double[][] {{1, 1}, {2, 2}});
    assertThat(program.solve(new double[] {4, 8}).orElseThrow().x)
        .containsExactly(new double[] {2.5, 1.5}, within(1e-12));
  }

  @Test
  void findsRowsThatContradictOneAnother() {
    QuadraticProgram program =
        new QuadraticProgram(IDENTITY, new double[2], new double[][] {{1, 0}, {0, 1}, {-1, -1}});
    assertThat(program.solve(new double[] {1, 1, -1.9})).isEmpty();
    assertThat(program.solve(new double[] {1, 1, -2.1})).isPresent();
  }

  @Property(tries = 200, seed = "4")
  void meetsTheConditionsOfKarushKuhnAndTucker(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int size,
      @ForAll @IntRange(max = 25) int count) {
    Random random = new Random(seed);
    double[][] root = matrix(random, size, size);
    double[][] hessian = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        hessian[i][j] = Vectors.dot(root[i], root[j]) + (i == j ? 0.01 : 0);
      }
    }
    double[] linear = matrix(random, 1, size)[0];
    double[] inside = matrix(random, 1, size)[0];
    double[][] rows = matrix(random, count, size);
    double[] bounds =
        Arrays.stream(rows)
            .mapToDouble(r -> Vectors.dot(r, inside) - random.nextDouble())
            .toArray();

    QuadraticProgram.Solution solution =
        new QuadraticProgram(hessian, linear, rows).solve(bounds).orElseThrow();
    double[] residual = new double[size];
    Arrays.setAll(residual, i -> linear[i] + Vectors.dot(hessian[i], solution.x));
    for (int k = 0; k < count; k++) {
      double slack = Vectors.dot(rows[k], solution.x) - bounds[k];
      assertThat(Math.min(slack, solution.multipliers[k])).isCloseTo(0, within(1e-8));
      Vectors.add(residual, -solution.multipliers[k], rows[k]);
    }
    assertThat(Vectors.largest(residual)).isLessThan(1e-8);
  }

  private static double[][] matrix(Random random, int rows, int columns) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, i -> random.doubles(columns, -1, 1).toArray());
    return matrix;
  }
}
