/** Many runs in one Spark application, and the tables that sum them up. */
@NullMarked
package io.gridbrace.internal.sweep;

import org.jspecify.annotations.NullMarked;
