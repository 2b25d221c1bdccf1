package io.gridbrace.internal.format;

import io.gridbrace.internal.study.Study;
import java.util.List;
import java.util.Map;

/**
 * A study as it was read.
 *
 * @param settingsUsed every setting, defaults included, nested and spelled as in the study file
 * @param inputHashes SHA-256 of each input, by its role, such as {@code buses}
 */
public record LoadedStudy(
    Study study,
    Map<String, Object> settingsUsed,
    Map<String, String> inputHashes,
    List<String> warnings) {}
