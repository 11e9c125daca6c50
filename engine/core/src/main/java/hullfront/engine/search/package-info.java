/**
 * Runs a study: the algorithms, the evaluators that score their batches, and the replay by which a
 * search is resumed.
 */
@NullMarked
package hullfront.engine.search;

import org.jspecify.annotations.NullMarked;
