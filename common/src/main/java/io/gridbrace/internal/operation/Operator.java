package io.gridbrace.internal.operation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.solver.Limits;
import io.gridbrace.internal.solver.Solver;
import io.gridbrace.internal.solver.SolverChoice;
import io.gridbrace.internal.solver.SolverException;
import io.gridbrace.internal.solver.Solvers;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The fast way to run the feeder for an hour, at rising effort: {@link #floor} and {@link
 * #greedyCost} bracket the cost, {@link #search} usually finds it, and {@link #best} calls the
 * solver where that was not enough. Costs are dollars for the hour. Safe to share between threads,
 * and no answer depends on what was asked before.
 */
public final class Operator {
  /** Costs that differ by less, in dollars, are the same. */
  public static final double CLOSE_ENOUGH = 1e-4;

  private static final int SOLVER_NODES = 5_000;
  private static final int SOLVER_SECONDS = 60;
  private static final int SOLVER_BUSES = 3_000;

  /** A sweep's runs of one feeder differ in hazard and budgets, which shedding does not see. */
  private static final Cache<Key, Operator> SHARED =
      Caffeine.newBuilder().maximumSize(3).executor(Runnable::run).build();

  private record Key(Grid grid, SolverChoice solver) {}

  private final GridTables grid;
  private final Supplier<Solver> solver;
  private final TreePricer pricer;
  private final SupplyBound supplyBound;
  private final int quickNodes;
  private final int thoroughNodes;
  private final Cache<Outage, Switching> searched = Caches.bounded(240);
  private final Cache<Outage, Switching> solved = Caches.bounded(2000);
  private final Cache<Outage, Double> reached = Caches.bounded(160);

  private Operator(Grid grid, Supplier<Solver> solver) {
    this.grid = new GridTables(grid);
    this.solver = solver;
    pricer = new TreePricer(this.grid, solver);
    supplyBound = new SupplyBound(this.grid);
    // A node's time grows with the feeder, so a larger one gets fewer.
    quickNodes = Math.max(4, Math.min(300, 40_000 / this.grid.buses));
    thoroughNodes = Math.max(20, Math.min(20_000, 2_500_000 / this.grid.buses));
  }

  /** This JVM's operator for the grid. */
  public static Operator of(Grid grid, SolverChoice solver) {
    return Caches.get(SHARED, new Key(grid, solver), () -> unshared(grid, solver));
  }

  /** An operator for passing use, which pushes no feeder's work out of the shared ones. */
  public static Operator unshared(Grid grid, SolverChoice solver) {
    return new Operator(grid, () -> Solvers.open(solver));
  }

  /** The cost of just the tree that holds this bus, with switches as normal. */
  public double treeCost(Damage damage, int bus) {
    Forest forest = new Forest(grid, grid.asNormal(Outage.of(damage, false)));
    return pricer.cost(forest, forest.treeOf[bus]);
  }

  /** The cost with exactly these lines closed. They must be radial. */
  public double cost(boolean[] closed) {
    return pricer.cost(closed);
  }

  /** The share of each bus's load that is served with exactly these lines closed. */
  public double[] served(boolean[] closed) {
    return ServedLoad.of(grid, pricer, closed);
  }

  /** The cost with switches as normal. */
  public double shockCost(Damage damage) {
    return pricer.cost(grid.asNormal(Outage.of(damage, false)));
  }

  /** A lower bound, from connection and capacity alone. */
  public double floor(Outage outage) {
    return supplyBound.cost(outage);
  }

  /** A radial topology, chosen without any solve. */
  public boolean[] greedyClosed(Outage outage) {
    return GreedySwitching.closed(grid, outage);
  }

  /** An upper bound: the cost of {@link #greedyClosed}. */
  public double greedyCost(Outage outage) {
    return pricer.cost(greedyClosed(outage));
  }

  /** Whether {@link #search} would find this cost or less. It stops as soon as it knows. */
  public boolean reaches(Outage outage, double cost) {
    Double known = reached.getIfPresent(outage);
    if (known != null && known <= cost) {
      return true;
    }
    Switching found = searched.getIfPresent(outage);
    if (found == null) {
      double floor = floor(outage);
      if (floor > cost) {
        return false;
      }
      found = new SwitchingSearch(grid, pricer, outage, quickNodes, cost).run(floor);
      if (found.cost() > cost + CLOSE_ENOUGH) {
        searched.put(outage, found);
      } else {
        reached.put(outage, found.cost());
      }
    }
    return found.cost() <= cost + CLOSE_ENOUGH;
  }

  /** The best topology that a short search finds, with no call to a solver. */
  public Switching search(Outage outage) {
    return Caches.get(searched, outage, () -> search(outage, quickNodes));
  }

  private Switching search(Outage outage, int nodes) {
    return new SwitchingSearch(grid, pricer, outage, nodes, 0).run(floor(outage));
  }

  /** The best topology. It is not exact only where the solver too met its limits. */
  public Switching best(Outage outage) {
    return best(outage, Long.MAX_VALUE);
  }

  /** The same, but once the clock passes {@code endMillis} it settles for what it has. */
  public Switching best(Outage outage, long endMillis) {
    Switching quick = search(outage);
    Switching known = quick.exact() ? quick : solved.getIfPresent(outage);
    if (known != null || System.currentTimeMillis() >= endMillis) {
      return Objects.requireNonNullElse(known, quick);
    }
    Switching found = solve(outage, endMillis);
    if (found.exact() || System.currentTimeMillis() < endMillis) {
      solved.put(outage, found);
    }
    return found;
  }

  private Switching solve(Outage outage, long endMillis) {
    // Many switches make a deep tree with weak bounds, which the solver's cuts suit better.
    int nodes = grid.free(outage).length > 60 ? 2 * quickNodes : thoroughNodes;
    Switching own = search(outage, nodes);
    double seconds = Math.min(SOLVER_SECONDS, (endMillis - System.currentTimeMillis()) / 1e3);
    if (own.exact() || seconds <= 0 || grid.buses > SOLVER_BUSES) {
      return own;
    }
    Dispatch answer;
    try {
      answer =
          new HourMilp(grid.grid, solver.get()).solve(outage, new Limits(seconds, SOLVER_NODES));
    } catch (SolverException noAnswer) {
      return own;
    }
    double cost = pricer.cost(answer.closed());
    double floor = answer.exact() ? Math.min(cost, own.cost()) : own.floor();
    return cost < own.cost() - CLOSE_ENOUGH
        ? new Switching(grid.moved(outage, answer.closed()), cost, floor)
        : new Switching(own.moved(), own.cost(), floor);
  }

  /** The cost of {@link #best}. */
  public double cost(Outage outage) {
    return best(outage).cost();
  }

  /** The best topology with its dispatch. */
  public Dispatch dispatch(Outage outage) {
    return dispatch(outage, best(outage));
  }

  /** The dispatch of a topology found for this outage. It moves no switch for nothing. */
  public Dispatch dispatch(Outage outage, Switching switching) {
    boolean[] closed = grid.asNormal(outage);
    for (int line : switching.moved()) {
      closed[line] = !closed[line];
    }
    for (int line : switching.moved()) {
      if (closed[line]) {
        closed[line] = false;
        closed[line] = switching.cost() + CLOSE_ENOUGH < pricer.cost(closed);
      }
    }
    return new Dispatcher(grid, pricer).dispatch(closed, switching.exact());
  }
}
