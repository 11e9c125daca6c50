/**
 * International rules that size a merchant ship: tonnage, load line and energy efficiency. They are
 * concept-stage estimates, not approval.
 */
@NullMarked
package hullfront.naval.rules;

import org.jspecify.annotations.NullMarked;
