/** Saving a search, so that a killed run goes on where it was. */
@NullMarked
package io.gridbrace.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
