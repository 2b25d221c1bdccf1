package io.gridbrace.internal.region;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.study.InputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * Finds a misspelt key or an impossible value before any run starts, by trying the setting on an
 * empty study. The study's reader thus stays the one place that knows the keys.
 */
final class SettingCheck implements InputFiles {
  private static final String PLACE = "--set";
  private static final String UNKNOWN = "unknown key|is a section|expected key=value";
  private static final String IMPOSSIBLE =
      "is not a number|is out of range|is not understood|is ambiguous|must rise|is not a return period";

  /** A fault as the reader words it, without its place. */
  record Fault(String text, boolean ofKey) {}

  private SettingCheck() {}

  /** Faults that depend on a study's other settings are left to its runs. */
  static Optional<Fault> of(String override) {
    try {
      StudyReader.read(new SettingCheck(), "study.yaml", List.of(override));
      return Optional.empty();
    } catch (InputException e) {
      return String.valueOf(e.getMessage())
          .lines()
          .filter(
              line ->
                  line.startsWith(PLACE)
                      && line.matches(".*(" + UNKNOWN + "|" + IMPOSSIBLE + ").*"))
          .map(
              line ->
                  new Fault(
                      line.replaceFirst(PLACE + ":? *", ""), line.matches(".*(" + UNKNOWN + ").*")))
          .findFirst();
    }
  }

  @Override
  public InputStream open(String location) {
    return new ByteArrayInputStream("format: 1".getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public boolean isFile(String location) {
    return true;
  }

  @Override
  public List<String> list(String folder) {
    return List.of();
  }

  @Override
  public String parent(String location) {
    return ".";
  }

  @Override
  public String resolve(String folder, String path) {
    return path;
  }
}
