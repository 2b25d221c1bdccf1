package io.gridbrace.internal.report.answer;

import io.gridbrace.internal.study.Settings;
import java.util.List;

/**
 * All that a portfolio keeps of one feeder's result. Its size does not grow with the poles.
 *
 * @param pastStorms how the damage was fitted to them; empty if it was not
 * @param warnings those that its figures must not be read without
 */
public record FeederDigest(
    String name,
    Settings.Economics economics,
    boolean syntheticPoles,
    boolean stoppedEarly,
    PlanValue totals,
    List<ProjectDigest> projects,
    String pastStorms,
    List<String> warnings) {}
