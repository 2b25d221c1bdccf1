package io.gridbrace.internal.simulation;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.operation.Operator;
import io.gridbrace.internal.operation.Outage;
import io.gridbrace.internal.operation.Switching;
import io.gridbrace.internal.simulation.SupplyPaths.Supply;
import io.gridbrace.internal.study.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Restores damage that is too large to schedule exactly. All crews take one line after another, in
 * the order of {@link SupplyPaths}, and every topology is priced by the linear model with all its
 * limits. So the result is an operation that could be carried out, and never below the optimum.
 */
final class DispatchHeuristic {
  /** If limits that the ranking cannot see add this share to the shedding, try it without ties. */
  private static final double MISLED = 0.02;

  /** Better switching is searched for where it could save this share of the shedding so far. */
  private static final double WORTH_A_SEARCH = 0.002;

  /** Damaged lines times buses. Beyond this a search gains about 1%, for ten times the work. */
  private static final long LARGEST_SEARCHED = 6_000;

  /** A topology from this hour on, and its cost an hour. */
  private record State(int hour, boolean[] closed, double cost) {}

  /** One order of repairs, priced; the floor is its shedding if only capacity bound. */
  private record Attempt(List<State> states, int[] backAt, int trips, double shed, double floor) {}

  private final Feeder feeder;
  private final Operator operator;
  private final Settings settings;
  private final double intactCost;

  DispatchHeuristic(Feeder feeder, Operator operator, Settings settings) {
    this.feeder = feeder;
    this.operator = operator;
    this.settings = settings;
    intactCost = operator.cost(Outage.of(Damage.NONE, settings.model().reconfiguration()));
  }

  Restoration restore(Breakage breakage) {
    boolean switching = settings.model().reconfiguration();
    int[] order = order(breakage, switching ? Supply.OVER_TIES : Supply.OVER_NORMAL_LINES);
    Attempt best = attempt(breakage, order);
    if (switching && best.shed() > best.floor() * (1 + MISLED) + Operator.CLOSE_ENOUGH) {
      int[] otherOrder = order(breakage, Supply.OVER_NORMAL_LINES);
      Attempt other = Arrays.equals(order, otherOrder) ? best : attempt(breakage, otherOrder);
      best = other.shed() < best.shed() - Operator.CLOSE_ENOUGH ? other : best;
    }
    List<Restoration.Step> steps = new ArrayList<>();
    for (State state : best.states()) {
      steps.add(new Restoration.Step(state.hour(), operator.served(state.closed())));
    }
    Settings.Prices prices = settings.costs();
    double work = Arrays.stream(breakage.crewHours()).asDoubleStream().sum();
    return new Restoration(
        steps, best.backAt(), work * prices.crewHour() + best.trips() * prices.crewTrip(), false);
  }

  /** Positions in the damage. Where one kind of supply sees no more to gain, the next goes on. */
  private int[] order(Breakage breakage, Supply first) {
    int[] lines = breakage.damage().lines();
    int[] workLeft = new int[feeder.grid.network().lines().size()];
    for (int at = 0; at < lines.length; at++) {
      workLeft[lines[at]] = breakage.crewHours()[at];
    }
    IntStream.Builder order = IntStream.builder();
    for (Supply supply : EnumSet.range(first, Supply.FROM_SUBSTATIONS)) {
      SupplyPaths paths = new SupplyPaths(feeder, supply, workLeft);
      for (int line = paths.next(); line >= 0; line = paths.next()) {
        order.add(Arrays.binarySearch(lines, line));
      }
    }
    IntStream.range(0, lines.length).filter(at -> workLeft[lines[at]] > 0).forEach(order);
    return order.build().toArray();
  }

  private Attempt attempt(Breakage breakage, int[] order) {
    int crews = settings.repair().crews();
    Damage broken = breakage.damage();
    boolean[] shock = operator.greedyClosed(Outage.of(broken, false));
    List<State> states = new ArrayList<>(List.of(new State(0, shock, operator.cost(shock))));
    boolean searching = (long) order.length * feeder.demandKw.length <= LARGEST_SEARCHED;
    int[] backAt = new int[order.length];
    int hour = 1;
    long done = 0;
    int trips = 0;
    double shed = 0;
    double floor = 0;
    for (int at : order) {
      int work = breakage.crewHours()[at];
      trips += trips(done, work, crews);
      done += work;
      backAt[at] = Math.toIntExact(settings.timeline().stormHours() + (done + crews - 1) / crews);
      double cost = states.get(states.size() - 1).cost();
      if (backAt[at] > hour && cost > intactCost + Operator.CLOSE_ENOUGH) {
        Outage outage = Outage.of(broken, settings.model().reconfiguration());
        double least = operator.floor(outage);
        if (least < cost - Operator.CLOSE_ENOUGH) {
          double goodEnough = least + WORTH_A_SEARCH * (shed / (backAt[at] - hour) + least);
          State next = operate(hour, outage, searching ? goodEnough : Double.POSITIVE_INFINITY);
          // Otherwise nothing is switched, and the repaired lines wait open.
          if (next.cost() < cost - Operator.CLOSE_ENOUGH) {
            states.add(next);
            cost = next.cost();
          }
        }
        shed += (cost - intactCost) * (backAt[at] - hour);
        floor += Math.max(0, least - intactCost) * (backAt[at] - hour);
      }
      hour = backAt[at];
      broken = broken.without(breakage.damage().lines()[at]);
    }
    return new Attempt(states, backAt, trips, shed, floor);
  }

  /** Switches greedily, and searches for better unless that is good enough. */
  private State operate(int hour, Outage outage, double goodEnough) {
    boolean[] closed = operator.greedyClosed(outage);
    double cost = operator.cost(closed);
    if (outage.switching() && cost > goodEnough + Operator.CLOSE_ENOUGH) {
      Switching found = operator.search(outage);
      closed = operator.greedyClosed(Outage.of(outage.broken(), false));
      for (int line : found.moved()) {
        closed[line] = !closed[line];
      }
      cost = found.cost();
    }
    return new State(hour, closed, cost);
  }

  /** Crews that come free partway through an hour go first, and the rest make a second trip. */
  static int trips(long workBefore, int work, int crews) {
    int first = Math.min(work, crews - (int) (workBefore % crews));
    int second = Math.min(crews, work - first);
    return (workBefore >= crews ? 1 : 0) + (second > first ? 1 : 0);
  }
}
