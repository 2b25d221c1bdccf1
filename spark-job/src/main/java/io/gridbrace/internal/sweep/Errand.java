package io.gridbrace.internal.sweep;

import io.gridbrace.internal.search.lifecycle.Allocation;
import io.gridbrace.internal.study.Measure;
import java.util.Map;

/** What a run is for. A frontier is named by its folder, from the run's own. */
sealed interface Errand {
  /** What {@code plan} does. */
  record Whole() implements Errand {}

  /** The feeder's plans at every budget, within caps on some kinds of measure. */
  record Trace(String frontier, Map<Measure.Kind, Double> caps) implements Errand {}

  /** The feeder's result at its share of a portfolio. */
  record Fund(String frontier, Allocation allocation) implements Errand {}
}
