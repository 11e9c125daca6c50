/** The command {@code incline}: its files, in any of their units, and its reports. */
@NullMarked
package hullfront.runs.incline;

import org.jspecify.annotations.NullMarked;
