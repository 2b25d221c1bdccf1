package io.gridbrace.internal.report.answer;

import io.gridbrace.internal.search.lifecycle.Project;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.study.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a portfolio keeps of one feeder's result. Its size does not grow with the poles.
 *
 * @param pastStorms how the damage was fitted to them; empty if it was not
 * @param warnings those that its figures must not be read without
 */
public record FeederDigest(
    String name,
    Settings.Economics economics,
    boolean syntheticPoles,
    boolean stoppedEarly,
    Worth worth,
    List<Entry> projects,
    String pastStorms,
    List<String> warnings) {
  /** A {@link Project} without its places. */
  public record Entry(
      String name,
      List<Lot> lots,
      Estimate benefit,
      double restorationAvoided,
      @Nullable Double customerMinutesAvoided,
      boolean paysInEveryCase) {
    public static Entry of(Project project, boolean hasCustomers) {
      return new Entry(
          project.name(),
          Lot.of(project.plan()),
          project.benefit(),
          project.avoided().repair(),
          hasCustomers ? project.avoided().customerMinutes() : null,
          project.paysInEveryCase());
    }

    public double spent() {
      return lots.stream().mapToDouble(Lot::spent).sum();
    }
  }
}
