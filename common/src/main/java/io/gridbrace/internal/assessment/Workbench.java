package io.gridbrace.internal.assessment;

import io.gridbrace.internal.study.Risk;

/** A study as one JVM works on it, with its bounded caches. Safe to share between threads. */
public final class Workbench {
  private final Risk risk;
  private final Tools tools;

  public Workbench(Risk risk, Tools tools) {
    this.risk = risk;
    this.tools = tools;
  }

  public Risk risk() {
    return risk;
  }

  public Tools tools() {
    return tools;
  }
}
