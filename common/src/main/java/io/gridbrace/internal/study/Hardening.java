package io.gridbrace.internal.study;

import java.util.List;

/** The poles to replace, as ascending indices into the study's poles. */
public record Hardening(List<Integer> poles) {

  public static final Hardening NONE = new Hardening(List.of());

  public Hardening {
    poles = poles.stream().sorted().distinct().toList();
  }

  public int size() {
    return poles.size();
  }

  /** How many of the poles stand on each line. */
  public int[] byLine(Study study) {
    int[] counts = new int[study.network().lines().size()];
    poles.forEach(pole -> counts[study.poles().get(pole).line()]++);
    return counts;
  }
}
