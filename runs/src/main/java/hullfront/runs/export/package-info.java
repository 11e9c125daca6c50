/**
 * The {@code export} command: a hull, a run's design or a run's evaluations, for other programs.
 */
@NullMarked
package hullfront.runs.export;

import org.jspecify.annotations.NullMarked;
