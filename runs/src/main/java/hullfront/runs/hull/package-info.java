/**
 * Hulls to and from files: meshes, tables of offsets, GHS geometry and YAML forms. A command mixes
 * in {@link hullfront.runs.hull.HullArgument}; other code calls {@link
 * hullfront.runs.hull.HullFile#load}.
 */
@NullMarked
package hullfront.runs.hull;

import org.jspecify.annotations.NullMarked;
