/** The inside of a single-skin bulk carrier: its holds and tanks, measured on the hull itself. */
@NullMarked
package hullfront.naval.arrangement;

import org.jspecify.annotations.NullMarked;
