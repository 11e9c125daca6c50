package hullfront.engine.study;

/**
 * One thing that a feasible design must meet: a check of the problem that the study has not waived,
 * or one end of a constraint.
 *
 * @param name the check's name, or the constrained quantity's with {@code _min} or {@code _max}
 */
public record Requirement(String name, String description) {}
