/**
 * Turns results into web pages that need no network. A {@link hullfront.viewer.Page} shows one
 * calculation as tables, charts and drawings; the run and comparison pages are built from the same
 * blocks. Nothing here knows how a result was computed or stored.
 */
@NullMarked
package hullfront.viewer;

import org.jspecify.annotations.NullMarked;
