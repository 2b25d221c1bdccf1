/** Storms priced on the protection zones, without running the feeder state by state. */
@NullMarked
package io.gridbrace.internal.event.zones;

import org.jspecify.annotations.NullMarked;
