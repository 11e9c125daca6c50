package hullfront.engine.problem;

/**
 * A requirement that the problem itself places on every design, unless a study waives it.
 *
 * @param index the position in {@link Declaration#checks}
 * @param unit of the value and its limit; empty for a pure number
 */
public record Check(int index, String name, String unit, String description) {}
