package hullfront.benchmarks;

import hullfront.engine.insight.Survey;
import hullfront.engine.study.Design;
import hullfront.engine.study.Evaluation;
import hullfront.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * One run of a library's NSGA-II, called as its own users would call it. Every evaluation also goes
 * into our archive, so a run gives both its final population and the front we would report.
 */
final class StockNsga2 {
  private static final int POPULATION = 100;
  // Both libraries need finite numbers, and take a tiny violation for none.
  private static final double FAILED = 1e30;
  private static final double LEAST_VIOLATION = 1e-6;

  private final Study study;
  private final int variables;
  private final int objectives;
  private final Survey survey;
  private final List<double[]> population = new ArrayList<>();

  private StockNsga2(Study study) {
    this.study = study;
    variables = study.variables().size();
    objectives = study.objectives().size();
    survey = new Survey(study);
  }

  /** Returns the objectives of the final population's feasible members. */
  List<double[]> finalPopulation() {
    return population;
  }

  List<double[]> archived() {
    return survey.front().stream().map(study::point).toList();
  }

  /** Runs MOEA Framework's, with all its defaults. */
  static StockNsga2 ofMoeaFramework(Study study) {
    StockNsga2 run = new StockNsga2(study);
    PRNG.setSeed(study.settings().seed());
    NSGAII algorithm = new NSGAII(run.new MoeaCube());
    algorithm.run((int) study.settings().evaluations());
    for (Solution solution : algorithm.getResult()) {
      if (solution.isFeasible()) {
        run.population.add(solution.getObjectiveValues());
      }
    }
    return run;
  }

  /** Runs jMetal's, which has no default operators, with those of Deb's paper. */
  static StockNsga2 ofJMetal(Study study) {
    StockNsga2 run = new StockNsga2(study);
    JMetalRandom.getInstance().setSeed(study.settings().seed());
    var algorithm =
        new NSGAIIBuilder<>(
                run.new JMetalCube(),
                new SBXCrossover(0.9, 20),
                new PolynomialMutation(1.0 / run.variables, 20),
                POPULATION)
            .setDominanceComparator(new DominanceWithConstraintsComparator<>())
            .setMaxEvaluations((int) study.settings().evaluations())
            .build();
    algorithm.run();
    for (DoubleSolution solution : algorithm.result()) {
      if (solution.constraints()[0] == 0) {
        run.population.add(solution.objectives());
      }
    }
    return run;
  }

  /** Fills in the objectives at a position in the unit cube, and returns the violation. */
  private double score(double[] position, double[] point) {
    double[] values = new double[variables];
    Arrays.setAll(values, i -> study.variables().get(i).at(position[i]));
    Evaluation evaluation = study.evaluate(new Design(survey.evaluations() + 1, values));
    survey.add(evaluation);
    double[] found = study.point(evaluation);
    Arrays.setAll(point, k -> evaluation.failure().isPresent() ? FAILED : found[k]);
    return evaluation.feasible() ? 0 : Math.min(FAILED, evaluation.violation() + LEAST_VIOLATION);
  }

  private final class MoeaCube extends AbstractProblem {
    MoeaCube() {
      super(variables, objectives, 1);
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(variables, objectives, 1);
      for (int i = 0; i < variables; i++) {
        solution.setVariable(i, new RealVariable(0, 1));
      }
      return solution;
    }

    @Override
    public void evaluate(Solution solution) {
      double[] point = new double[objectives];
      solution.setConstraintValue(0, score(RealVariable.getReal(solution), point));
      solution.setObjectiveValues(point);
    }
  }

  private final class JMetalCube extends AbstractDoubleProblem {
    private static final long serialVersionUID = 1L;

    JMetalCube() {
      numberOfObjectives(objectives);
      numberOfConstraints(1);
      variableBounds(Collections.nCopies(variables, 0.0), Collections.nCopies(variables, 1.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      double[] position = solution.variables().stream().mapToDouble(x -> x).toArray();
      solution.constraints()[0] = 0 - score(position, solution.objectives());
      return solution;
    }
  }
}
