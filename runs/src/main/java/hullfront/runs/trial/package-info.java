/**
 * The commands {@code trial} and {@code manoeuvre}: measured and simulated manoeuvring trials,
 * reported and drawn by the same code.
 */
@NullMarked
package hullfront.runs.trial;

import org.jspecify.annotations.NullMarked;
