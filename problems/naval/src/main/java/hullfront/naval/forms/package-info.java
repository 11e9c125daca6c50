/**
 * Hull generators. Each {@link hullfront.naval.forms.Form} turns named dimensions into a closed
 * hull with x = 0 at its aft perpendicular or transom and z = 0 at its keel.
 */
@NullMarked
package hullfront.naval.forms;

import org.jspecify.annotations.NullMarked;
