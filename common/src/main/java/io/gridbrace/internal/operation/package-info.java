/** Operating the feeder for one hour. */
@NullMarked
package io.gridbrace.internal.operation;

import org.jspecify.annotations.NullMarked;
