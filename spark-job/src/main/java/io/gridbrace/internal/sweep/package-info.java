/** The {@code sweep} command: every study under every hazard and setting, and their ranking. */
@NullMarked
package io.gridbrace.internal.sweep;

import org.jspecify.annotations.NullMarked;
