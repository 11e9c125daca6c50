/** Intact stability: the curve of righting levers and the criteria that judge it. */
@NullMarked
package hullfront.naval.stability;

import org.jspecify.annotations.NullMarked;
