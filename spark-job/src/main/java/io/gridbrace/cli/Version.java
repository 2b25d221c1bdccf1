package io.gridbrace.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** Which Gridbrace this is. */
final class Version implements IVersionProvider {
  static String release() {
    try (InputStream in =
        Objects.requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In a checkout the launcher adds its sources' checksum, so that changed code runs again. */
  static String build() {
    return release() + "+" + System.getProperty("gridbrace.build", "");
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Gridbrace " + release()};
  }
}
