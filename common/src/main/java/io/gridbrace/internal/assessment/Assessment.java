package io.gridbrace.internal.assessment;

import io.gridbrace.internal.study.Hardening;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan, priced.
 *
 * @param dearestKnown under the first-hour rule, the dearest damage found within the same budget
 */
public record Assessment(
    Hardening hardening, Outcome outcome, @Nullable Outcome dearestKnown, List<String> warnings) {}
