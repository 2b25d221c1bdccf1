package io.gridbrace.internal.study;

import org.jspecify.annotations.Nullable;

/**
 * One line of a known damage.
 *
 * @param crewHours the work to repair it, or null for the expected work
 */
public record DamagedLine(int line, @Nullable Double crewHours) {}
