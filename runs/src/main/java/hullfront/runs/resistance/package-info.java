/**
 * The commands for one hull under way: {@code resistance}, from its geometry or its particulars,
 * and {@code waves}.
 */
@NullMarked
package hullfront.runs.resistance;

import org.jspecify.annotations.NullMarked;
