package io.gridbrace.internal.report.answer;

/** Work that has a price and a benefit: a project, a part of one, or a year of them. */
public interface Investment {
  double spent();

  Benefit benefit();
}
