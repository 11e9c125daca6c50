/**
 * What a search can be asked to solve: a declaration of named inputs, outputs and checks, and a
 * pure function between them.
 */
@NullMarked
package hullfront.engine.problem;

import org.jspecify.annotations.NullMarked;
