package io.gridbrace.internal.simulation;

import io.gridbrace.internal.assessment.Outcome;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.study.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Prices storms: small damage exactly as the planner does, and the rest by the heuristic. */
final class StormPricer {
  /** Longer repairs would fill memory with the planner's hourly timeline. */
  private static final int MOST_EXACT_HOURS = 2_000;

  private final Workbench bench;
  private final Feeder feeder;
  private final DispatchHeuristic heuristic;
  private final Ledger ledger;
  private final int exactLines;

  /** Small damage recurs. A pricer serves one batch of years, which bounds this. */
  private final Map<Breakage, EventLoss> known = new HashMap<>();

  StormPricer(Workbench study, boolean reconfiguration) {
    Settings given = study.risk().settings();
    Settings settings =
        given.with(
            new Settings.Model(given.model().flow(), given.model().worstCase(), reconfiguration));
    bench = study.under(settings);
    feeder = new Feeder(bench.grid());
    heuristic = new DispatchHeuristic(feeder, bench.operator(), settings);
    ledger = new Ledger(feeder, bench.operator(), settings);
    exactLines = exactLines(bench.grid().network());
  }

  /** The most lines that are scheduled exactly. It rests on size, not time, so results repeat. */
  static int exactLines(Network network) {
    int buses = network.buses().size();
    return buses <= 200 ? 4 : buses <= 1_000 ? 2 : 1;
  }

  Feeder feeder() {
    return feeder;
  }

  EventLoss price(Breakage breakage) {
    return breakage.damage().size() <= exactLines && isShort(breakage, bench.risk().settings())
        ? known.computeIfAbsent(breakage, this::exactly)
        : heuristically(breakage);
  }

  static boolean isShort(Breakage breakage, Settings settings) {
    return Arrays.stream(breakage.crewHours()).asLongStream().sum()
        <= (long) MOST_EXACT_HOURS * settings.repair().crews();
  }

  EventLoss exactly(Breakage breakage) {
    Outcome outcome = bench.events().outcome(0, breakage.damage(), breakage.crewHours());
    return ledger.add(breakage, Restoration.of(outcome));
  }

  EventLoss heuristically(Breakage breakage) {
    return ledger.add(breakage, heuristic.restore(breakage));
  }
}
