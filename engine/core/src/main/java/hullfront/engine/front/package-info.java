/**
 * Pareto fronts as plain points, every coordinate minimised: finding them, thinning them and
 * measuring them.
 */
@NullMarked
package hullfront.engine.front;

import org.jspecify.annotations.NullMarked;
