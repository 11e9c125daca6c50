/** Finds what tests need from outside their module: the checkout and the reference data. */
@NullMarked
package hullfront.testing;

import org.jspecify.annotations.NullMarked;
