package hullfront.engine.search;

import hullfront.engine.study.Variable;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Crossover and mutation in the unit cube. A child beyond a bound is put on it, where many optima
 * lie. Only strict arithmetic is used, so a seed gives the same children on every machine.
 */
final class Variation {
  private static final double MUTATION_INDEX = 20;
  private static final double FAR_HOPS = 0.25;
  // With no more levels than this, a small mutation would seldom reach another.
  private static final int FEW_LEVELS = 30;

  private final List<Variable> variables;
  private final RandomGenerator random;

  Variation(List<Variable> variables, RandomGenerator random) {
    this.variables = variables;
    this.random = random;
  }

  /** Returns one child of Deb and Agrawal's simulated binary crossover, with index 15. */
  double[] cross(double[] mother, double[] father) {
    double[] child = mother.clone();
    for (int i = 0; i < child.length; i++) {
      if (random.nextBoolean()) {
        double u = random.nextDouble();
        double base = u <= 0.5 ? 2 * u : 0.5 / (1 - u);
        double spread = Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(base))));
        double half = (random.nextBoolean() ? 0.5 : -0.5) * (father[i] - mother[i]);
        child[i] = Vectors.clamp(0.5 * (mother[i] + father[i]) + spread * half, 0, 1);
      }
    }
    return child;
  }

  /** Returns the base moved by a multiple of the difference between two other positions. */
  double[] shift(double[] base, double[] from, double[] to, double factor) {
    double[] child = new double[base.length];
    for (int i = 0; i < child.length; i++) {
      child[i] = Vectors.clamp(base[i] + factor * (to[i] - from[i]), 0, 1);
    }
    return child;
  }

  /** Mutates one variable on average, in place, by Deb's polynomial mutation. */
  double[] mutate(double[] position) {
    double rate = Math.min(0.5, 1.0 / position.length);
    for (int i = 0; i < position.length; i++) {
      if (random.nextDouble() < rate) {
        position[i] = mutated(variables.get(i), position[i]);
      }
    }
    return position;
  }

  /**
   * Returns a copy with just one variable changed, which can reach another valley or another piece
   * of the front without spoiling the rest. Now and then it lands anywhere in its range.
   */
  double[] hop(double[] parent) {
    double[] child = parent.clone();
    int i = random.nextInt(child.length);
    boolean far = random.nextDouble() < FAR_HOPS;
    child[i] = far ? random.nextDouble() : mutated(variables.get(i), child[i]);
    return child;
  }

  private double mutated(Variable variable, double position) {
    long levels = variable.levels();
    if (variable.kind() == Variable.Kind.LISTED) {
      return random.nextDouble();
    }
    double size = 1 - StrictMath.pow(random.nextDouble(), 1 / (MUTATION_INDEX + 1));
    if (levels > 0 && levels <= FEW_LEVELS) {
      size += random.nextDouble() / (double) levels;
    }
    return Vectors.clamp(position + (random.nextBoolean() ? size : -size), 0, 1);
  }
}
