/** Carries a study through to a finished run folder, and the commands around that. */
@NullMarked
package hullfront.runs.search;

import org.jspecify.annotations.NullMarked;
