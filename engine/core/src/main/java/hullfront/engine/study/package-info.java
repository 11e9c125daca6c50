/**
 * What a search is asked to do (what may vary, what to optimise, what must hold), and the record of
 * one design scored against it.
 */
@NullMarked
package hullfront.engine.study;

import org.jspecify.annotations.NullMarked;
