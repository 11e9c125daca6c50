/**
 * Preliminary design of a bulk carrier: the design spiral closes its weights and power, then the
 * ship is arranged, loaded, checked and costed.
 */
@NullMarked
package hullfront.catalog.bulkcarrier;

import org.jspecify.annotations.NullMarked;
