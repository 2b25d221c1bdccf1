/** Reading studies and writing results. */
@NullMarked
package io.gridbrace.internal.format;

import org.jspecify.annotations.NullMarked;
