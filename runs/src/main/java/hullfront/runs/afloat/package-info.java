/** One hull at rest in the water: the {@code hydrostatics} and {@code stability} commands. */
@NullMarked
package hullfront.runs.afloat;

import org.jspecify.annotations.NullMarked;
