/** What a run's evaluations add up to: its front, and what the user should know about it. */
@NullMarked
package hullfront.engine.insight;

import org.jspecify.annotations.NullMarked;
