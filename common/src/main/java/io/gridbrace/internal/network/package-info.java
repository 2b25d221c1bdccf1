/** Buses, lines and sources. */
@NullMarked
package io.gridbrace.internal.network;

import org.jspecify.annotations.NullMarked;
