package io.gridbrace.internal.simulation;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.operation.Dispatch;
import io.gridbrace.internal.operation.Operator;
import io.gridbrace.internal.operation.Outage;
import io.gridbrace.internal.study.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Adds up a restoration's losses, and says which lines and buses they belong to. */
final class Ledger {
  private static final double NOTHING_KW = 1e-3;

  private final Feeder feeder;
  private final Settings settings;
  private final double[] intactAtShock;
  private final double[] intact;
  private final double intactKw;

  Ledger(Feeder feeder, Operator operator, Settings settings) {
    this.feeder = feeder;
    this.settings = settings;
    intactAtShock = operator.dispatch(Outage.of(Damage.NONE, false)).served();
    Dispatch usual = operator.dispatch(Outage.of(Damage.NONE, settings.model().reconfiguration()));
    intact = usual.served();
    intactKw = feeder.grid.network().demandKw() - usual.shedKw(feeder.grid.network());
  }

  EventLoss add(Breakage breakage, Restoration restoration) {
    int end = Arrays.stream(restoration.backAt()).max().orElse(0);
    List<Restoration.Step> steps = stepsBefore(end, restoration.steps());
    int[] starts =
        IntStream.concat(steps.stream().mapToInt(Restoration.Step::hour), IntStream.of(end))
            .toArray();
    double[] busKwh = new double[feeder.demandKw.length];
    double[] hourlyCost = new double[steps.size() + 1];
    double cost = restoration.repairCost();
    double plannerCost = cost;
    int hoursTo90 = 0;
    int hoursToAll = 0;
    for (int at = 0; at < steps.size(); at++) {
      int hours = starts[at + 1] - starts[at];
      double[] lostKw = lostKw(at == 0 ? intactAtShock : intact, steps.get(at).served());
      double allKw = 0;
      for (int bus = 0; bus < lostKw.length; bus++) {
        allKw += lostKw[bus];
        busKwh[bus] += lostKw[bus] * hours;
        hourlyCost[at] += lostKw[bus] * feeder.pricePerKwh[bus];
      }
      cost += hourlyCost[at] * hours;
      plannerCost += shedCost(steps.get(at).served()) * hours;
      hoursTo90 = allKw > 0.1 * intactKw + NOTHING_KW ? starts[at + 1] : hoursTo90;
      hoursToAll = allKw > NOTHING_KW ? starts[at + 1] : hoursToAll;
    }
    // A feeder that sheds when intact may shed less with a repaired line left open.
    double[] last = restoration.steps().get(restoration.steps().size() - 1).served();
    plannerCost +=
        Math.max(0, settings.timeline().controlHours() - end)
            * Math.min(shedCost(intact), shedCost(last));
    return new EventLoss(
        cost,
        plannerCost,
        restoration.repairCost(),
        Arrays.stream(busKwh).sum(),
        hoursTo90,
        hoursToAll,
        restoration.exact(),
        lineCosts(breakage, restoration, starts, hourlyCost),
        busKwh);
  }

  /**
   * The load that each bus loses to the storm. Where the intact feeder sheds, other buses may gain;
   * that offsets the losses in proportion, and at most cancels them.
   */
  private double[] lostKw(double[] usual, double[] served) {
    double[] lostKw = new double[served.length];
    double lost = 0;
    double gained = 0;
    for (int bus = 0; bus < served.length; bus++) {
      double kw = (usual[bus] - served[bus]) * feeder.demandKw[bus];
      lostKw[bus] = Math.max(0, kw);
      lost += lostKw[bus] * feeder.pricePerKwh[bus];
      gained += Math.max(0, -kw) * feeder.pricePerKwh[bus];
    }
    if (gained > 0) {
      double left = gained < lost ? 1 - gained / lost : 0;
      Arrays.setAll(lostKw, bus -> lostKw[bus] * left);
    }
    return lostKw;
  }

  private double shedCost(double[] served) {
    double cost = 0;
    for (int bus = 0; bus < served.length; bus++) {
      cost += (1 - served[bus]) * feeder.demandKw[bus] * feeder.pricePerKwh[bus];
    }
    return cost;
  }

  /** A fall in the hourly cost had waited since the shock, for the lines that just came back. */
  private static double[] lineCosts(
      Breakage breakage, Restoration restoration, int[] starts, double[] hourlyCost) {
    int[] backAt = restoration.backAt();
    double[] lineCost = new double[backAt.length];
    charge(breakage, restoration.repairCost(), line -> true, lineCost);
    for (int at = 0; at + 1 < starts.length; at++) {
      int since = starts[at];
      int until = starts[at + 1];
      double waited = (hourlyCost[at] - hourlyCost[at + 1]) * until;
      if (!charge(
          breakage, waited, line -> backAt[line] > since && backAt[line] <= until, lineCost)) {
        charge(breakage, waited, line -> backAt[line] > since, lineCost);
      }
    }
    return lineCost;
  }

  /** The shock hour stands alone, as the intact feeder too may run otherwise once it can switch. */
  private static List<Restoration.Step> stepsBefore(int end, List<Restoration.Step> all) {
    List<Restoration.Step> steps = new ArrayList<>(all);
    if (steps.size() == 1 || steps.get(1).hour() > 1) {
      steps.add(1, new Restoration.Step(1, steps.get(0).served()));
    }
    steps.removeIf(step -> step.hour() >= end);
    return steps;
  }

  /** Shares dollars among the chosen lines by their work, and says whether there were any. */
  private static boolean charge(
      Breakage breakage, double dollars, IntPredicate chosen, double[] lineCost) {
    int[] work = breakage.crewHours();
    double total = 0;
    for (int at = 0; at < work.length; at++) {
      total += chosen.test(at) ? work[at] : 0;
    }
    for (int at = 0; at < work.length; at++) {
      lineCost[at] += chosen.test(at) ? dollars * work[at] / total : 0;
    }
    return total > 0;
  }
}
