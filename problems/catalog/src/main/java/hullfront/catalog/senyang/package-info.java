/** The published bulk-carrier benchmark, for testing and comparing searches. */
@NullMarked
package hullfront.catalog.senyang;

import org.jspecify.annotations.NullMarked;
