/**
 * Concept-stage estimates of a merchant ship's lightship mass and its centres, from main dimensions
 * and power.
 */
@NullMarked
package hullfront.naval.weights;

import org.jspecify.annotations.NullMarked;
