package io.gridbrace.internal.report.answer;

import io.gridbrace.internal.simulation.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * One run of a sweep, as its page shows it.
 *
 * @param study names the feeder: a row of the grid
 * @param scenario names the hazard and whatever else was varied: a column of the grid
 * @param folder the run's folder inside the sweep's, with forward slashes
 * @param figures null where the run failed
 * @param reason why the run failed; empty where it did not
 */
public record SweepRow(
    String study, String scenario, String folder, @Nullable Figures figures, String reason) {

  /**
   * What a finished run found. Sums are dollars.
   *
   * @param netBenefit null under the worst-case objective
   */
  public record Figures(
      int polesReplaced,
      double hardeningCost,
      double totalCost,
      double totalWithoutHardening,
      boolean exact,
      boolean stoppedEarly,
      boolean syntheticPoles,
      @Nullable Estimate netBenefit) {

    public boolean buys() {
      return polesReplaced > 0 || hardeningCost > 0;
    }

    /** The storm cost that the plan takes away, before paying for the poles. */
    public double costAvoided() {
      return totalWithoutHardening - (totalCost - hardeningCost);
    }
  }
}
