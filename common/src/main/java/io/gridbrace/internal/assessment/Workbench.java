package io.gridbrace.internal.assessment;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gridbrace.internal.network.NormalTree;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.operation.Operator;
import io.gridbrace.internal.solver.Solver;
import io.gridbrace.internal.solver.Solvers;
import io.gridbrace.internal.study.PlanSpace;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import org.jspecify.annotations.Nullable;

/** A study as one JVM works on it, with its bounded caches. Safe to share between threads. */
public final class Workbench {
  private final Risk risk;
  private final Tools tools;
  private final Grid grid;
  private final NormalTree tree;
  private final Operator operator;
  private final EventPricer events;
  private final Cache<Settings, Workbench> variants =
      Caffeine.newBuilder().maximumSize(2).executor(Runnable::run).build();
  private volatile @Nullable PlanSpace plans;

  public Workbench(Risk risk, Tools tools) {
    this.risk = risk;
    this.tools = tools;
    grid = Grid.of(risk.study());
    tree = new NormalTree(grid.network());
    operator = Operator.of(grid, tools.solver());
    events = new EventPricer(risk.study(), operator, tree);
  }

  public Risk risk() {
    return risk;
  }

  public Settings settings() {
    return risk.settings();
  }

  public Tools tools() {
    return tools;
  }

  public Grid grid() {
    return grid;
  }

  public NormalTree tree() {
    return tree;
  }

  public Solver solver() {
    return Solvers.open(tools.solver());
  }

  public Operator operator() {
    return operator;
  }

  /** The fast engine, whatever the tools say. */
  public EventPricer events() {
    return events;
  }

  /** The MILP engine, whatever the tools say. */
  public MilpEngine milp() {
    return new MilpEngine(risk.study(), solver());
  }

  /** Made on first use, since only a search needs it. */
  public PlanSpace plans() {
    PlanSpace known = plans;
    if (known == null) {
      known = new PlanSpace(risk);
      plans = known;
    }
    return known;
  }

  /** The same feeder and poles under other settings. */
  public Workbench under(Settings other) {
    return other.equals(settings())
        ? this
        : variants.get(other, key -> new Workbench(risk.with(key), tools));
  }
}
