package io.gridbrace.internal.report.table;

import org.jspecify.annotations.Nullable;

/** Reads one value, or null for an empty cell. */
public interface Getter<R, V> {
  @Nullable V of(R row);
}
