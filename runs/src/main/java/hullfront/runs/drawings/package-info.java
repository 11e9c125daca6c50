/** Pictures of a hull and its compartments, shared by every page that shows one. */
@NullMarked
package hullfront.runs.drawings;

import org.jspecify.annotations.NullMarked;
