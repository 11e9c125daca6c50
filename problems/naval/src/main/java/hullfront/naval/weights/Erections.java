package hullfront.naval.weights;

/**
 * What stands on the main deck, as the steel formulas count it.
 *
 * @param superstructureLength of the full-width erections, such as a forecastle, m
 * @param superstructureHeight m
 * @param houseProfile length times height of the deckhouses, summed over their tiers, m²
 */
public record Erections(
    double superstructureLength, double superstructureHeight, double houseProfile) {}
