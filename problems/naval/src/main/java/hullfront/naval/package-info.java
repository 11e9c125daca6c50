/**
 * Naval architecture as a plain library, in SI units and radians. This package holds what all its
 * parts share.
 */
@NullMarked
package hullfront.naval;

import org.jspecify.annotations.NullMarked;
