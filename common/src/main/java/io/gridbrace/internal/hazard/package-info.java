/** Poles, wind, and the chance that one breaks the other. */
@NullMarked
package io.gridbrace.internal.hazard;

import org.jspecify.annotations.NullMarked;
