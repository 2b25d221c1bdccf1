package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.DisjointSets;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.operation.HourMilp;
import io.gridbrace.internal.operation.Outage;
import io.gridbrace.internal.recovery.PlainRecovery;
import io.gridbrace.internal.recovery.RepairJob;
import io.gridbrace.internal.solver.Limits;
import io.gridbrace.internal.solver.SolverChoice;
import io.gridbrace.internal.solver.Solvers;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The model by brute force, sharing nothing with the fast engine but the solver's LP. */
public final class PlainPricing {
  private final Study study;
  private final Network network;
  private final Map<List<Boolean>, Double> topologies = new HashMap<>();
  private final Map<Outage, Double> hours = new HashMap<>();
  private final Map<List<Object>, Double> events = new HashMap<>();

  public PlainPricing(Study study) {
    this.study = study;
    this.network = study.network();
  }

  /** Tries every position of every free line. */
  public double hour(Outage outage) {
    return hours.computeIfAbsent(outage, key -> hour(key, new ArrayList<>()));
  }

  private double hour(Outage outage, List<Boolean> closed) {
    if (closed.size() == network.lines().size()) {
      return topologies.computeIfAbsent(closed, this::topology);
    }
    double least = Double.POSITIVE_INFINITY;
    for (boolean close : List.of(true, false)) {
      if (outage.state(network, closed.size())
          != (close ? Outage.State.OPEN : Outage.State.CLOSED)) {
        least =
            Math.min(
                least, hour(outage, Stream.concat(closed.stream(), Stream.of(close)).toList()));
      }
    }
    return least;
  }

  private double topology(List<Boolean> closed) {
    int ground = network.buses().size();
    DisjointSets trees = new DisjointSets(ground + 1);
    IntStream.range(0, ground)
        .filter(bus -> network.substationBuses()[bus])
        .forEach(bus -> trees.join(bus, ground));
    List<Line> lines =
        IntStream.range(0, closed.size())
            .filter(closed::get)
            .mapToObj(network.lines()::get)
            .map(
                line ->
                    new Line(
                        line.id(),
                        line.from(),
                        line.to(),
                        line.rOhm(),
                        line.xOhm(),
                        Line.Switch.NONE,
                        line.ratingKva(),
                        null,
                        false))
            .toList();
    if (!lines.stream().allMatch(line -> trees.join(line.from(), line.to()))) {
      return Double.POSITIVE_INFINITY;
    }
    Grid grid =
        new Grid(
            new Network(network.buses(), lines, network.sources()),
            study.settings().model().flow(),
            study.settings().costs().shedPerKwh());
    return new HourMilp(grid, Solvers.open(SolverChoice.SCIP))
        .solve(Outage.of(Damage.NONE, false), Limits.NONE)
        .shedCost(grid);
  }

  /** Everything but the hardening. */
  public double event(Damage damage, int[] work) {
    return events.computeIfAbsent(
        List.of(damage, Arrays.toString(work)),
        key -> {
          Settings settings = study.settings();
          boolean switching = settings.model().reconfiguration();
          RepairJob job = RepairJob.of(damage, work, settings);
          int all = (1 << damage.size()) - 1;
          return hour(Outage.of(damage, false))
              + (settings.timeline().stormHours() - 1) * hour(Outage.of(damage, switching))
              + job.totalCrewHours() * settings.costs().crewHour()
              + PlainRecovery.cost(
                  job,
                  broken ->
                      hour(
                          new Outage(
                              damage.subset(broken), damage.subset(all & ~broken), switching)));
        });
  }

  /** Every subset of the lines that the exposure allows. */
  public static List<Damage> allowed(Exposure exposure) {
    List<Damage> sets = new ArrayList<>(List.of(Damage.NONE));
    for (int line = 0; line < exposure.bits().length; line++) {
      int next = line;
      sets.addAll(sets.stream().map(set -> set.with(next)).filter(exposure::allows).toList());
    }
    return sets;
  }

  /** The cost of the worst case by the study's rule. */
  public double worstCase(Exposure exposure) {
    Stream<Damage> sets = allowed(exposure).stream();
    if (study.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR) {
      sets =
          sets
              .max(
                  Comparator.<Damage>comparingLong(
                          set -> Math.round(100 * hour(Outage.of(set, false))))
                      .thenComparingInt(Damage::size)
                      .thenComparingDouble(set -> -exposure.bitsOf(set)))
              .stream();
    }
    return sets.mapToDouble(set -> event(set, exposure.workOf(set))).max().orElseThrow();
  }
}
