/** Work sent to other machines. The optional Spark module provides the cluster itself. */
@NullMarked
package hullfront.engine.cluster;

import org.jspecify.annotations.NullMarked;
