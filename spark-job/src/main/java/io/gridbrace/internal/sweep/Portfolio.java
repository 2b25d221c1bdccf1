package io.gridbrace.internal.sweep;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.search.lifecycle.Allocation;
import io.gridbrace.internal.search.portfolio.FeederCurve;
import io.gridbrace.internal.search.portfolio.RegionBudget;
import io.gridbrace.internal.search.portfolio.Sharing;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Sealed;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Feeders that share one budget.
 *
 * @param feeders as a sweep with one run for each
 * @param bounds for each feeder
 */
public record Portfolio(Sweep feeders, RegionBudget budget, List<Bounds> bounds) {
  /** The most that any budget can be, which here stands for no limit. */
  static final double MAX_DOLLARS = 1e13;

  /** The least and the most that one feeder spends; null for no limit. */
  record Bounds(double least, @Nullable Double most) {}

  /**
   * Reads each study once, to put the longest first. It refuses a budget that cannot be kept, so
   * call it before an earlier result is touched.
   */
  public RunOrder preview(InputFiles files) {
    record Seen(double work, FeederCurve.Level fixed) {}
    List<Seen> seen =
        IntStream.range(0, bounds.size())
            .parallel()
            .mapToObj(
                feeder ->
                    trace(feeder, Map.of())
                        .preview(files)
                        .map(
                            study ->
                                new Seen(
                                    RunOrder.workOf(study),
                                    FeederCurve.fixed(study.mandates().included())))
                        .orElse(new Seen(0, FeederCurve.fixed(Plan.NONE))))
            .toList();
    Sharing.check(
        seen.stream().map(Seen::fixed).toList(),
        bounds.stream().mapToDouble(Bounds::least).toArray(),
        budget);
    return new RunOrder(seen.stream().mapToDouble(Seen::work).toArray(), new double[] {1});
  }

  /** Planning one feeder for every budget. Nothing of the region's budget enters into it. */
  Ticket trace(int feeder, Map<Measure.Kind, Double> caps) {
    return ticket(feeder, most(feeder), new Errand.Trace(frontier(feeder, caps), caps));
  }

  /** Giving one feeder its share, from the frontier that was traced within {@code caps}. */
  Ticket fund(int feeder, Map<Measure.Kind, Double> caps, double share, Allocation allocation) {
    return ticket(feeder, share, new Errand.Fund(frontier(feeder, caps), allocation));
  }

  double most(int feeder) {
    return Objects.requireNonNullElse(bounds.get(feeder).most(), MAX_DOLLARS);
  }

  /** Its folder, from that of the feeder's result. Each set of limits has its own. */
  String frontier(int feeder, Map<Measure.Kind, Double> caps) {
    return ResultFolder.WORK
        + "/frontiers/"
        + Sealed.fingerprint(List.of(most(feeder), caps)).substring(0, 16);
  }

  private Ticket ticket(int feeder, double dollars, Errand errand) {
    Ticket plain = feeders.ticket(feeder);
    Stream<String> own =
        Stream.of(
            "objective=life-cycle",
            "budgets.dollars="
                + BigDecimal.valueOf(dollars).setScale(2, RoundingMode.FLOOR).toPlainString(),
            "search.seed=" + seed(plain.label()));
    return new Ticket(
        plain.label(),
        plain.study(),
        Stream.concat(plain.overrides().stream(), own).toList(),
        plain.folder(),
        errand);
  }

  /** Each feeder draws futures of its own, so that the sampling errors of a sum partly cancel. */
  private long seed(String label) {
    String common =
        feeders.common().stream()
            .filter(override -> Nodes.keyOf(override).equals("search.seed"))
            .map(override -> override.split("=", 2)[1].strip())
            .reduce("1", (earlier, later) -> later);
    return Long.parseLong(Sealed.fingerprint(List.of(common, label)).substring(0, 12), 16);
  }
}
