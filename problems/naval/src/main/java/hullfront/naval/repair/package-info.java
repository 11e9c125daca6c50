/**
 * Turns the triangles that CAD programs write into a closed hull: welds, mirrors, orients, closes
 * and unites them where the answer is clear, says what was done, and otherwise names the defect.
 */
@NullMarked
package hullfront.naval.repair;

import org.jspecify.annotations.NullMarked;
