/** Tables as people save them, and the faults found in them. */
@NullMarked
package io.gridbrace.internal.format.table;

import org.jspecify.annotations.NullMarked;
