/** The {@code size} command: one bulk carrier's preliminary design, as tables or as a page. */
@NullMarked
package hullfront.runs.size;

import org.jspecify.annotations.NullMarked;
