/**
 * Predicts manoeuvring trials with the MMG standard method, in deep, calm water on an even keel.
 * The origin is midship, with x forward and y to starboard.
 */
@NullMarked
package hullfront.naval.manoeuvring;

import org.jspecify.annotations.NullMarked;
