/**
 * A hull in still water: its properties at a waterline, and the waterline at which a loading floats
 * it. SI units and radians; heel and transverse centres are positive to starboard, trim by the
 * stern.
 */
@NullMarked
package hullfront.naval.hydrostatics;

import org.jspecify.annotations.NullMarked;
