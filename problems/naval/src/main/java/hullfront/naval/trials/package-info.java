/**
 * Reduces the logs of manoeuvring trials, measured or simulated, to their standard figures and
 * judges them by IMO MSC.137(76). Headings run clockwise from north; rudder and rate of turn are
 * positive to starboard.
 */
@NullMarked
package hullfront.naval.trials;

import org.jspecify.annotations.NullMarked;
