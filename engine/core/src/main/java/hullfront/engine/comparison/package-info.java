/**
 * Compares fronts from different runs or tools on one scale, and says which is better where the
 * evidence allows.
 */
@NullMarked
package hullfront.engine.comparison;

import org.jspecify.annotations.NullMarked;
