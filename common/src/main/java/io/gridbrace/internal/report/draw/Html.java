package io.gridbrace.internal.report.draw;

/** Markup that a template made, and that another template may therefore take as it is. */
public record Html(String markup) {
  @Override
  public String toString() {
    return markup;
  }
}
