/**
 * Plans and reduces inclining tests. Masses are in kg; heel, shifts and transverse centres are
 * positive to starboard, and trim by the stern. Test records are often partial, so here NaN stands
 * for a quantity that was not measured or does not follow from what was.
 */
@NullMarked
package hullfront.naval.inclining;

import org.jspecify.annotations.NullMarked;
