/** The {@code compare} command: gathers fronts from runs, batches and other tools' tables. */
@NullMarked
package hullfront.runs.compare;

import org.jspecify.annotations.NullMarked;
