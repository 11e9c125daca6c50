/**
 * Tables of offsets: fairs them into closed hulls with cubic splines that keep corners and do not
 * overshoot, and takes them off a hull again.
 */
@NullMarked
package hullfront.naval.offsets;

import org.jspecify.annotations.NullMarked;
