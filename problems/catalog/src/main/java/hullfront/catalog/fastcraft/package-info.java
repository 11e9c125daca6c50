/**
 * The {@code fast-craft} problem: a hard-chine passenger boat, weighed, floated, checked and
 * powered in a loop so that every candidate carries the same payload.
 */
@NullMarked
package hullfront.catalog.fastcraft;

import org.jspecify.annotations.NullMarked;
