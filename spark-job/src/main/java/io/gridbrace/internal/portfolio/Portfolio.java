package io.gridbrace.internal.portfolio;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.region.Nodes;
import io.gridbrace.internal.region.Region;
import io.gridbrace.internal.region.RunOrder;
import io.gridbrace.internal.region.RunRequest;
import io.gridbrace.internal.region.Runs;
import io.gridbrace.internal.region.Task;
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
 * @param bounds for each feeder
 */
public record Portfolio(Region region, RegionBudget budget, List<Bounds> bounds) implements Runs {
  /** The most that any budget can be, which here stands for no limit. */
  static final double MAX_DOLLARS = 1e13;

  /** The least and the most that one feeder spends; null for no limit. */
  record Bounds(double least, @Nullable Double most) {}

  @Override
  public int size() {
    return region.studies().size();
  }

  @Override
  public String folder(int feeder) {
    return region.studies().get(feeder).folder();
  }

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
    return new RunOrder(seen.stream().mapToDouble(Seen::work).toArray());
  }

  /** Planning one feeder for every budget. Nothing of the region's budget enters into it. */
  RunRequest trace(int feeder, Map<Measure.Kind, Double> caps) {
    return request(feeder, most(feeder), new FrontierTask(frontier(feeder, caps), caps));
  }

  /** Giving one feeder its share, from the frontier that was traced within {@code caps}. */
  RunRequest fund(int feeder, Map<Measure.Kind, Double> caps, double share, Allocation allocation) {
    return request(feeder, share, new FundingTask(frontier(feeder, caps), allocation));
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

  private RunRequest request(int feeder, double dollars, Task task) {
    Region.Feeder study = region.studies().get(feeder);
    Stream<String> own =
        Stream.of(
            "objective=life-cycle",
            "budgets.dollars="
                + BigDecimal.valueOf(dollars).setScale(2, RoundingMode.FLOOR).toPlainString(),
            "search.seed=" + seed(study.label()));
    return new RunRequest(
        study.label(),
        study.location(),
        Stream.concat(region.common().stream(), own).toList(),
        study.folder(),
        task);
  }

  /** Each feeder draws futures of its own, so that the sampling errors of a sum partly cancel. */
  private long seed(String label) {
    String common =
        region.common().stream()
            .filter(override -> Nodes.keyOf(override).equals("search.seed"))
            .map(override -> override.split("=", 2)[1].strip())
            .reduce("1", (earlier, later) -> later);
    return Long.parseLong(Sealed.fingerprint(List.of(common, label)).substring(0, 12), 16);
  }
}
