/**
 * The one hull geometry, for generated and imported hulls alike: a closed surface of triangles that
 * is cut exactly at any plane. Axes: x forward, y to port, z up, in metres.
 */
@NullMarked
package hullfront.naval.geometry;

import org.jspecify.annotations.NullMarked;
