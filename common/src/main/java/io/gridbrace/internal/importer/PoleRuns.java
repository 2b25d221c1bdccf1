package io.gridbrace.internal.importer;

import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shares a feeder's overhead wire among the lines that get synthetic poles. Mapped feeders are cut
 * into jumpers and other pieces that are too short for a span. Such a piece hangs from the poles of
 * the line that feeds it, unless enough pieces adjoin to make a span of their own.
 */
final class PoleRuns {
  /** Adjoining wire, and the longest line in it, which gets its poles. */
  private record Run(Branch longest, double metres) {
    Run plus(@Nullable Run other) {
      return other == null
          ? this
          : new Run(
              other.longest.lengthM > longest.lengthM ? other.longest : longest,
              metres + other.metres);
    }
  }

  private final double spanM;
  private final Map<Branch, Double> carriedM = new HashMap<>();

  /** The wire beyond each bus that has no pole yet. */
  private final Map<Node, Run> loose = new HashMap<>();

  private PoleRuns(double spanM) {
    this.spanM = spanM;
  }

  /**
   * The metres of wire that each line's poles carry. A line that gets none is absent.
   *
   * @param lines those that may have poles
   * @param outwards the branches that a substation feeds, each after the one that feeds it
   */
  static Map<Branch, Double> carriedM(List<Branch> lines, List<Branch> outwards, double spanM) {
    PoleRuns runs = new PoleRuns(spanM);
    Set<Branch> left = new LinkedHashSet<>(lines);
    for (int at = outwards.size() - 1; at >= 0; at--) {
      Branch branch = outwards.get(at);
      if (left.remove(branch)) {
        runs.add(branch);
      } else if (branch.kind == Branch.Kind.EQUIPMENT) {
        runs.pass(branch);
      }
    }
    left.forEach(runs::add);
    runs.loose.values().stream().filter(run -> run.metres >= spanM / 2).forEach(runs::close);
    return runs.carriedM;
  }

  private void add(Branch line) {
    Run run = new Run(line, line.lengthM).plus(loose.remove(line.to));
    if (line.lengthM >= spanM / 2) {
      close(run);
      return;
    }
    run = run.plus(loose.remove(line.from));
    // Another such piece would take it farther from a span than it is now.
    if (run.metres + line.lengthM / 2 >= spanM) {
      close(run);
    } else {
      loose.put(line.from, run);
    }
  }

  /** A switch or transformer has no length, so the wire on its two sides adjoins. */
  private void pass(Branch equipment) {
    Run beyond = loose.remove(equipment.to);
    if (beyond != null) {
      loose.merge(equipment.from, beyond, Run::plus);
    }
  }

  private void close(Run run) {
    carriedM.put(run.longest, run.metres);
  }
}
