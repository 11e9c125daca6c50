package hullfront.naval.stability;

/**
 * What the wind meets, and what damps the roll.
 *
 * @param area the side view above the water, with superstructure and deck cargo, m²
 * @param lever from its centre down to that of the side view under water, or to half the draught, m
 * @param bilgeKeelArea of both bilge keels and any bar keel, m²
 * @param sharpBilge whether the hull has hard chines
 */
public record Windage(double area, double lever, double bilgeKeelArea, boolean sharpBilge) {}
