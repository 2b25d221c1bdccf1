package io.gridbrace.internal.report;

/** Which release this is. */
public final class Version {
  private Version() {}

  public static String current() {
    return Resources.text("version.txt").strip();
  }
}
