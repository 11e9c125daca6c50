package hullfront.engine.study;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * How to search and when to stop. Start from {@link #DEFAULT}.
 *
 * @param evaluations the most designs to score
 * @param population the designs in a generation; empty leaves it to the algorithm
 * @param frontSize the most designs in the reported front
 * @param timeLimit after which no further design is started
 * @param stall stop once this many evaluations have added under 0.1 % to the hypervolume
 */
public record Settings(
    Algorithm algorithm,
    long evaluations,
    long seed,
    OptionalInt population,
    int frontSize,
    Optional<Duration> timeLimit,
    OptionalLong stall) {
  /** {@code auto} for 20,000 evaluations from seed 1, reporting up to 300 designs. */
  public static final Settings DEFAULT =
      new Settings(
          Algorithm.AUTO,
          20_000,
          1,
          OptionalInt.empty(),
          300,
          Optional.empty(),
          OptionalLong.empty());

  private static final long MOST_EVALUATIONS = 100_000_000;

  /** Refuses a setting out of range with {@link InvalidStudy}. */
  public Settings {
    require("evaluations", evaluations, 1, MOST_EVALUATIONS);
    population.ifPresent(size -> require("population", size, 4, 5_000));
    require("front_size", frontSize, 1, 100_000);
    stall.ifPresent(count -> require("stall", count, 100, MOST_EVALUATIONS));
    if (timeLimit.filter(limit -> limit.isNegative() || limit.isZero()).isPresent()) {
      throw new InvalidStudy("search", "time_limit", "time_limit must be longer than zero");
    }
  }

  public Settings withAlgorithm(Algorithm value) {
    return new Settings(value, evaluations, seed, population, frontSize, timeLimit, stall);
  }

  public Settings withEvaluations(long value) {
    return new Settings(algorithm, value, seed, population, frontSize, timeLimit, stall);
  }

  public Settings withSeed(long value) {
    return new Settings(algorithm, evaluations, value, population, frontSize, timeLimit, stall);
  }

  public Settings withPopulation(int value) {
    OptionalInt size = OptionalInt.of(value);
    return new Settings(algorithm, evaluations, seed, size, frontSize, timeLimit, stall);
  }

  public Settings withFrontSize(int value) {
    return new Settings(algorithm, evaluations, seed, population, value, timeLimit, stall);
  }

  public Settings withTimeLimit(Duration value) {
    Optional<Duration> limit = Optional.of(value);
    return new Settings(algorithm, evaluations, seed, population, frontSize, limit, stall);
  }

  public Settings withStall(long value) {
    OptionalLong count = OptionalLong.of(value);
    return new Settings(algorithm, evaluations, seed, population, frontSize, timeLimit, count);
  }

  private static void require(String key, long value, long least, long most) {
    if (value < least || value > most) {
      String right = "a whole number from " + least + " to " + most;
      throw new InvalidStudy("search", key, key + " cannot be " + value + ": write " + right);
    }
  }
}
