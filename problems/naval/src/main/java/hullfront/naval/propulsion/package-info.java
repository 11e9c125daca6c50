/**
 * From resistance to engine power: wake, thrust deduction and the best Wageningen B-series
 * propeller.
 */
@NullMarked
package hullfront.naval.propulsion;

import org.jspecify.annotations.NullMarked;
