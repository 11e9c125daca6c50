/** What the checkout's launchers run to bring their build up to date. */
@NullMarked
package hullfront.runs.launcher;

import org.jspecify.annotations.NullMarked;
