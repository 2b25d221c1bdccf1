/** Scheduling the crews: equations (48) to (55). */
@NullMarked
package io.gridbrace.internal.recovery;

import org.jspecify.annotations.NullMarked;
