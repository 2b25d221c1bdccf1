package io.gridbrace.internal.report;

import io.gridbrace.internal.report.draw.Templates;

/** Which release this is. */
public final class Version {
  private Version() {}

  public static String current() {
    return Templates.resource("version.txt").strip();
  }
}
