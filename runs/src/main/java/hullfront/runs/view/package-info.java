/** The view command: a read-only server on loopback for the runs in one folder. */
@NullMarked
package hullfront.runs.view;

import org.jspecify.annotations.NullMarked;
