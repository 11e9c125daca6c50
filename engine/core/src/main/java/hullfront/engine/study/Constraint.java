package hullfront.engine.study;

/** A study's own limits on a quantity. An open end is infinite. */
public record Constraint(String name, double min, double max) {}
