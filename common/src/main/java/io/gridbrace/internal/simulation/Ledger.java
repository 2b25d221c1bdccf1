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

/** Adds up a restoration's losses, and says which lines and buses they belong to. */
final class Ledger {
  private static final double NOTHING_KW = 1e-3;

  private final Feeder feeder;
  private final Settings settings;
  private final Dispatch intactAtShock;
  private final Dispatch intact;
  private final double intactCostAtShock;
  private final double intactCost;
  private final double intactKw;

  Ledger(Feeder feeder, Operator operator, Settings settings) {
    this.feeder = feeder;
    this.settings = settings;
    intactAtShock = operator.dispatch(Outage.of(Damage.NONE, false));
    intact = operator.dispatch(Outage.of(Damage.NONE, settings.model().reconfiguration()));
    intactCostAtShock = intactAtShock.shedCost(feeder.grid);
    intactCost = intact.shedCost(feeder.grid);
    intactKw = feeder.grid.network().demandKw() - intact.shedKw(feeder.grid.network());
  }

  EventLoss add(Breakage breakage, Restoration restoration) {
    int end = Arrays.stream(restoration.backAt()).max().orElse(0);
    List<Restoration.Step> steps = stepsBefore(end, restoration.steps());
    double[] busKwh = new double[feeder.demandKw.length];
    double[] hourlyCost = new double[steps.size() + 1];
    double shedCost = 0;
    double energyKwh = 0;
    int hoursTo90 = 0;
    int hoursToAll = 0;
    for (int at = 0; at < steps.size(); at++) {
      int until = at + 1 < steps.size() ? steps.get(at + 1).hour() : end;
      int hours = until - steps.get(at).hour();
      double[] usual = (at == 0 ? intactAtShock : intact).served();
      double[] served = steps.get(at).served();
      double shedKw = 0;
      for (int bus = 0; bus < served.length; bus++) {
        double kw = (usual[bus] - served[bus]) * feeder.demandKw[bus];
        shedKw += kw;
        busKwh[bus] += kw * hours;
        hourlyCost[at] += kw * feeder.pricePerKwh[bus];
      }
      shedCost += hourlyCost[at] * hours;
      energyKwh += shedKw * hours;
      hoursTo90 = shedKw > 0.1 * intactKw + NOTHING_KW ? until : hoursTo90;
      hoursToAll = shedKw > NOTHING_KW ? until : hoursToAll;
    }
    double[] lineCost = new double[breakage.damage().size()];
    charge(breakage, restoration.repairCost(), at -> true, lineCost);
    for (int at = 0; at < steps.size(); at++) {
      // A fall in the hourly cost had waited since the shock, for the lines that just came back.
      int since = steps.get(at).hour();
      int until = at + 1 < steps.size() ? steps.get(at + 1).hour() : end;
      int[] backAt = restoration.backAt();
      double waited = (hourlyCost[at] - hourlyCost[at + 1]) * until;
      if (!charge(
          breakage, waited, line -> backAt[line] > since && backAt[line] <= until, lineCost)) {
        charge(breakage, waited, line -> backAt[line] > since, lineCost);
      }
    }
    double cost = shedCost + restoration.repairCost();
    int hoursLeft = Math.max(0, settings.timeline().controlHours() - end);
    double anyway = intactCostAtShock + intactCost * (end - 1) + hoursLeft * costAfter(restoration);
    return new EventLoss(
        cost,
        cost + anyway,
        restoration.repairCost(),
        energyKwh,
        hoursTo90,
        hoursToAll,
        restoration.exact(),
        lineCost,
        busKwh);
  }

  /** A feeder that sheds when intact may shed less with a repaired line left open. */
  private double costAfter(Restoration restoration) {
    double[] served = restoration.steps().get(restoration.steps().size() - 1).served();
    double cost = 0;
    for (int bus = 0; bus < served.length; bus++) {
      cost += (1 - served[bus]) * feeder.demandKw[bus] * feeder.pricePerKwh[bus];
    }
    return Math.min(intactCost, cost);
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
