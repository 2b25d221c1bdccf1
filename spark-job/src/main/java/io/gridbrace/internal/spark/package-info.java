/** Running jobs on Spark's executors. */
@NullMarked
package io.gridbrace.internal.spark;

import org.jspecify.annotations.NullMarked;
