package io.gridbrace.internal.worstcase.shock;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.operation.milp.HourRows;
import io.gridbrace.internal.solver.LinearModel;
import io.gridbrace.internal.solver.LinearModel.Row;
import io.gridbrace.internal.solver.Solution;
import io.gridbrace.internal.study.UncertaintySet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The attacker's choice of lines joined to the dual of the shock hour: (32) to (46).
 *
 * <p>Derived from the primal, since (38) to (40) as printed hold for two-way flow alone. Each bus
 * has a price for active and for reactive power, and each line one for its voltage drop. A whole
 * line ties the prices at its ends together; a broken one lets them part, by at most M.
 *
 * <p>Power is in typical loads and money in the costliest of them, so that prices lie near 1.
 */
final class ShockDual {
  private static final double FREE = LinearModel.INFINITY;
  private static final int NEVER = -1;

  private final Grid grid;
  private final Network network;
  private final LinearModel model = new LinearModel();
  private final double baseKw;
  private final double baseCost;
  private final double reward;
  private final int[] broken;
  private final Topology topology;

  // Binaries, or NEVER: whether each zone is dead, and whether each line is opened to cut one off.
  private final int[] dead;
  private final int[] opened;
  private final Map<Integer, Double> shedCost = new LinkedHashMap<>();

  /**
   * Builds the model.
   *
   * @param widening multiplies every M
   * @param atLeast null to find the costliest damage; else the dollars that a damage must reach,
   *     and then the model finds the most lines and, among those, the fewest bits
   */
  ShockDual(
      Grid grid,
      Topology topology,
      UncertaintySet uncertainty,
      double widening,
      @Nullable Double atLeast) {
    this.grid = grid;
    network = grid.network();
    baseKw = HourRows.baseKw(network);
    double costliest = mostPer(Bus::pKw);
    baseCost = costliest > 0 ? costliest * baseKw : 1;
    reward = atLeast == null ? baseCost : 0;
    broken = new int[network.lines().size()];
    Row budget = model.atMost(uncertainty.limit()); // (6)
    for (int line = 0; line < broken.length; line++) {
      double bits = uncertainty.bits()[line];
      broken[line] = NEVER;
      if (bits <= uncertainty.limit()) {
        broken[line] = model.binary(atLeast == null ? 0 : bits - uncertainty.limit() - 1);
        budget.add(broken[line], bits);
      }
    }
    this.topology = topology;
    Zones zones = topology.zones(Stage.SHOCK);
    dead = new int[zones.count()];
    for (int zone = 0; zone < dead.length; zone++) {
      int above = zones.diesWithParent(zone) ? dead[zones.parent(zone)] : NEVER;
      dead[zone] =
          any(
              IntStream.concat(
                  Arrays.stream(zones.lines(zone)).map(line -> broken[line]), IntStream.of(above)));
    }
    opened = new int[broken.length];
    for (int line = 0; line < opened.length; line++) {
      int[] touched =
          IntStream.of(
                  zones.ofLine(line),
                  zones.ofBus(topology.from[line]),
                  zones.ofBus(topology.to[line]))
              .distinct()
              .toArray();
      opened[line] =
          touched.length == 1 ? NEVER : any(Arrays.stream(touched).map(zone -> dead[zone]));
    }
    addDual(widening);
    if (atLeast != null) {
      Row costly = model.atLeast(atLeast / baseCost);
      shedCost.forEach(costly::add);
    }
  }

  /** A binary that is 1 exactly where one of these is. */
  private int any(IntStream binaries) {
    int[] given = binaries.filter(binary -> binary != NEVER).toArray();
    if (given.length <= 1) {
      return given.length == 0 ? NEVER : given[0];
    }
    int any = model.binary(0);
    Row some = model.atMost(0).add(any, 1);
    for (int binary : given) {
      model.atLeast(0).add(any, 1).add(binary, -1);
      some.add(binary, -1);
    }
    return any;
  }

  /** Lets a row be exceeded, by at most M, where the bus is dead and its sources do not run. */
  private Row unlessDead(Row row, int bus, double most) {
    int binary = dead[topology.zones(Stage.SHOCK).ofBus(bus)];
    return binary == NEVER ? row : row.add(binary, -most);
  }

  private void addDual(double widening) {
    int buses = network.buses().size();
    int[] active = new int[buses];
    int[] reactive = new int[buses];
    Row[] voltage = new Row[buses];
    Row[] load = new Row[buses];
    for (int index = 0; index < buses; index++) {
      Bus bus = network.buses().get(index);
      active[index] = model.continuous(-FREE, FREE, 0);
      reactive[index] = model.continuous(-FREE, FREE, 0);
      // (43): a bus pays for its load or is shed, whichever is less.
      load[index] =
          model
              .atMost(0)
              .add(term(-FREE, grid.shedCost(index) / baseCost, 1), 1)
              .add(active[index], -bus.pKw() / baseKw)
              .add(reactive[index], -bus.qKvar() / baseKw);
      // (40). The prices of a tree's voltage bounds add up to zero, so they are measured from 1 pu.
      voltage[index] =
          model
              .equalTo(0)
              .add(term(0, FREE, (bus.vMinPu() - 1) * HourRows.PERCENT), -1)
              .add(term(0, FREE, (1 - bus.vMaxPu()) * HourRows.PERCENT), 1);
    }
    double mostActive = widening;
    double mostReactive = widening * Math.max(1, mostPer(Bus::qKvar) * baseKw / baseCost);
    for (Source source : network.sources()) {
      charge(
          unlessDead(model.atMost(0).add(active[source.bus()], 1), source.bus(), mostActive),
          source.pMaxKw()); // (41)
      charge(
          unlessDead(model.atMost(0).add(reactive[source.bus()], 1), source.bus(), mostReactive),
          source.qMaxKvar()); // (42)
    }
    if (network.hasNegativeLoad()) {
      addNeedForSource(load, widening);
    }

    double mostDrop = widening * mostDropPrice();
    for (int index = 0; index < broken.length; index++) {
      Line line = network.lines().get(index);
      if (line.normallyClosed()) {
        int drop = model.continuous(-FREE, FREE, 0);
        voltage[line.to()].add(drop, 1);
        voltage[line.from()].add(drop, -1);
        if (opened[index] != NEVER) { // (35), (36)
          model.atMost(mostDrop).add(drop, 1).add(opened[index], mostDrop);
          model.atMost(mostDrop).add(drop, -1).add(opened[index], mostDrop);
        }
        tie(index, active, drop, grid.dropPerKw(index), mostActive); // (33), (38)
        tie(index, reactive, drop, grid.dropPerKvar(index), mostReactive); // (34), (39)
      }
    }
  }

  /** A negative load pays to be joined to a source, which is free across whole lines. */
  private void addNeedForSource(Row[] load, double most) {
    boolean[] hasSource = network.sourceBuses();
    int[] price = new int[load.length];
    for (int bus = 0; bus < price.length; bus++) {
      price[bus] = model.continuous(0, most, 0);
      if (hasSource[bus]) {
        unlessDead(model.atMost(0).add(price[bus], 1), bus, most);
      }
      load[bus].add(price[bus], Math.min(0, network.buses().get(bus).pKw()) / baseKw);
    }
    for (int index = 0; index < broken.length; index++) {
      Line line = network.lines().get(index);
      for (int sign = -1; sign <= 1 && line.normallyClosed(); sign += 2) {
        Row row = model.atMost(0).add(price[line.to()], sign).add(price[line.from()], -sign);
        if (opened[index] != NEVER) {
          row.add(opened[index], -most);
        }
      }
    }
  }

  /**
   * Power is no costlier where a whole line delivers it, but for its voltage drop and its rating.
   */
  private void tie(int index, int[] price, int drop, double dropPerUnit, double most) {
    Line line = network.lines().get(index);
    for (int sign : grid.oneWay() ? new int[] {1} : new int[] {1, -1}) {
      Row row =
          model
              .atMost(0)
              .add(price[line.to()], sign)
              .add(price[line.from()], -sign)
              .add(drop, -sign * dropPerUnit * baseKw * HourRows.PERCENT);
      charge(row, line.ratingKva());
      if (opened[index] != NEVER) {
        row.add(opened[index], -most);
      }
    }
  }

  /** Lets a row be exceeded at the price of a capacity, unless that is infinite. */
  private void charge(Row row, double capacity) {
    if (Double.isFinite(capacity)) {
      row.add(term(0, FREE, -capacity / baseKw), -1);
    }
  }

  /** A variable of the dual's objective (32). */
  private int term(double lower, double upper, double coefficient) {
    int variable = model.continuous(lower, upper, -reward * coefficient);
    shedCost.put(variable, coefficient);
    return variable;
  }

  /** The most that a bus would pay for a unit of one of its two loads. */
  private double mostPer(ToDoubleFunction<Bus> load) {
    double most = 0;
    for (int bus = 0; bus < network.buses().size(); bus++) {
      double amount = Math.abs(load.applyAsDouble(network.buses().get(bus)));
      most = amount > 0 ? Math.max(most, grid.shedCost(bus) / amount) : most;
    }
    return most;
  }

  /** The narrowest voltage margin cannot be worth more than all the load. */
  private double mostDropPrice() {
    double margin =
        network.buses().stream()
            .mapToDouble(bus -> (bus.vMaxPu() - bus.vMinPu()) / 2 * HourRows.PERCENT)
            .filter(half -> half > 0)
            .min()
            .orElse(1);
    return IntStream.range(0, network.buses().size()).mapToDouble(grid::shedCost).sum()
        / baseCost
        / margin;
  }

  /** Rules out exactly this damage. */
  void exclude(Damage damage) {
    Row row = model.atMost(damage.size() - 1);
    for (int line = 0; line < broken.length; line++) {
      if (broken[line] != NEVER) {
        row.add(broken[line], damage.contains(line) ? 1 : -1);
      }
    }
  }

  LinearModel model() {
    return model;
  }

  Damage damage(Solution solution) {
    return new Damage(
        IntStream.range(0, broken.length)
            .filter(line -> broken[line] != NEVER && solution.rounded(broken[line]) == 1)
            .toArray());
  }
}
