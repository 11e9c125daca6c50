/** The engine's {@link hullfront.engine.cluster.Cluster} on Apache Spark. */
@NullMarked
package hullfront.engine.spark;

import org.jspecify.annotations.NullMarked;
