package io.gridbrace.internal.spark;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one partition gave.
 *
 * @param solver the one that the executor's JVM took
 * @param fault why the work cannot be done on any try, or null
 */
record Reply(
    List<?> results, long nanos, String solver, @Nullable String fault, boolean badInput) {}
