package io.gridbrace.internal.storage;

import java.util.List;
import java.util.Map;

/**
 * What a folder remembers of the run that filled it.
 *
 * @param key stands for the run's inputs, settings and version
 * @param finished false for a run that was stopped early, which the same command carries on
 * @param figures what a sweep's tables need of the run
 */
public record Receipt(
    String command,
    String key,
    boolean finished,
    String summary,
    List<String> warnings,
    Map<String, Double> figures) {}
