/**
 * Calm-water resistance by slender-body theory and by the methods of Holtrop, Savitsky and
 * Mercier-Savitsky. Each method gives its result in parts, with the range in which it holds.
 */
@NullMarked
package hullfront.naval.resistance;

import org.jspecify.annotations.NullMarked;
