package io.gridbrace.internal.recovery;

import io.gridbrace.internal.operation.Dispatch;
import java.util.List;

/** The crews' schedule, and how the feeder runs in each of its hours. */
public record Recovery(Schedule schedule, List<Dispatch> hours) {}
