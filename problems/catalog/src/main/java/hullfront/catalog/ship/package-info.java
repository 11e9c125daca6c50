/** What the problems that design a ship have in common: every design can be drawn and exported. */
@NullMarked
package hullfront.catalog.ship;

import org.jspecify.annotations.NullMarked;
