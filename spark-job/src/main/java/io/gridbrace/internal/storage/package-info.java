/** Inputs and results on any store that the Hadoop client can reach. */
@NullMarked
package io.gridbrace.internal.storage;

import org.jspecify.annotations.NullMarked;
