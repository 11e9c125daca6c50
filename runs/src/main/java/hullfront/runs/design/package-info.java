/** One design at a time: its data sheet, and the command that prints it. */
@NullMarked
package hullfront.runs.design;

import org.jspecify.annotations.NullMarked;
