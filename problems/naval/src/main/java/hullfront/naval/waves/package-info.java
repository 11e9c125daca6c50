/**
 * The steady waves of a moving hull by thin-ship theory: Michell's wave resistance, the wash on a
 * longitudinal cut and the Kelvin pattern, in deep or shallow water. Start at {@link
 * hullfront.naval.waves.ThinShip}.
 */
@NullMarked
package hullfront.naval.waves;

import org.jspecify.annotations.NullMarked;
