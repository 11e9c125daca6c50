/** Reads the logs of sea trials: NMEA 0183, and tables of time, position, heading and rudder. */
@NullMarked
package hullfront.runs.logs;

import org.jspecify.annotations.NullMarked;
