/** The {@code portfolio} command: one budget, shared among many feeders. */
@NullMarked
package io.gridbrace.internal.portfolio;

import org.jspecify.annotations.NullMarked;
