package hullfront.engine.study;

/**
 * A number that each evaluation reports: an output of the problem, or one derived by the study.
 *
 * @param unit for people to read; empty for a pure number and for a derived quantity
 */
public record Quantity(String name, String unit, String description) {}
