package io.gridbrace.internal.report.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text that ships with the report. */
public final class ReportText {
  private ReportText() {}

  public static String resource(String name) {
    String path = "/io/gridbrace/internal/report/" + name;
    try (InputStream in =
        Objects.requireNonNull(ReportText.class.getResourceAsStream(path), path)) {
      // A checkout on Windows must write the same results.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
