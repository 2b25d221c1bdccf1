package io.gridbrace.internal.report;

import java.util.List;
import java.util.Map;

/**
 * All that a command has to write and say.
 *
 * @param files by name
 * @param summary for standard output, ending in a line break
 * @param warnings the input's among them; standard error gets those that the summary lacks
 */
public record ResultFiles(Map<String, byte[]> files, String summary, List<String> warnings) {}
