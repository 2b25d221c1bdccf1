package io.gridbrace.internal.assessment;

import com.github.benmanes.caffeine.cache.Cache;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.NormalTree;
import io.gridbrace.internal.operation.Caches;
import io.gridbrace.internal.operation.Dispatch;
import io.gridbrace.internal.operation.Operator;
import io.gridbrace.internal.operation.Outage;
import io.gridbrace.internal.operation.Switching;
import io.gridbrace.internal.recovery.CrewScheduler;
import io.gridbrace.internal.recovery.GreedyOrder;
import io.gridbrace.internal.recovery.HourlyCosts;
import io.gridbrace.internal.recovery.Recovery;
import io.gridbrace.internal.recovery.RepairJob;
import io.gridbrace.internal.recovery.RepairOrder;
import io.gridbrace.internal.recovery.Schedule;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fast engine: what one damage costs through shock, self-healing and recovery, at rising
 * effort. Costs leave out the hardening. Safe to share between threads.
 */
public final class EventPricer {
  /** After this long on one damage, switching that is still unproven stays so. */
  private static final long MOST_MILLIS = 60_000;

  private final Study study;
  private final Settings settings;
  private final Operator operator;
  private final NormalTree tree;
  private final boolean switching;

  /** Every order of repairs is weighed up to this many lines: fewer on a larger feeder. */
  private final int exactLines;

  private final int estimatedLines;
  private final Cache<Key, Estimate> estimates = Caches.bounded(220);
  private final Cache<Key, Estimate> prices = Caches.bounded(800);

  private record Key(Damage damage, int[] crewHours) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && damage.equals(key.damage)
          && Arrays.equals(crewHours, key.crewHours);
    }

    @Override
    public int hashCode() {
      return 31 * damage.hashCode() + Arrays.hashCode(crewHours);
    }
  }

  /** A schedule, and for each of its hours the lines that are out of service. */
  private record Repairs(Schedule schedule, List<Damage> out) {
    double cost(RepairJob job, ToDoubleFunction<Damage> hourly) {
      return out.stream().mapToDouble(hourly).sum() + job.tripCost() * schedule.trips();
    }
  }

  EventPricer(Study study, Operator operator, NormalTree tree) {
    this.study = study;
    this.operator = operator;
    this.tree = tree;
    settings = study.settings();
    switching = settings.model().reconfiguration();
    double buses = study.network().buses().size();
    exactLines = (int) Math.max(6, Math.min(16, Math.log(4e7 / (buses * buses)) / Math.log(2)));
    estimatedLines = Math.max(5, Math.min(10, exactLines - 4));
  }

  /** The operator's choices with these lines out. */
  public Outage outage(Damage damage) {
    return Outage.of(damage, switching);
  }

  /** Whether the damage surely costs less than this. Far cheaper than pricing it. */
  public boolean surelyBelow(Damage damage, int[] crewHours, double cost) {
    RepairJob job = RepairJob.of(damage, crewHours, settings);
    double shock = operator.shockCost(damage);
    int hoursOut = settings.timeline().stormHours() - 1 + job.hoursFor(job.totalCrewHours());
    int hoursWhole = job.hours() - job.hoursFor(job.totalCrewHours());
    // At worst the feeder stays as it was healed until the last repair is done.
    double left =
        cost
            - shock
            - labour(job)
            - job.tripCost() * job.mostTrips()
            - hoursWhole * healed(Damage.NONE).cost()
            - 0.01;
    if (left < 0 || hoursOut == 0) {
      return left >= 0;
    }
    double hourly = left / hoursOut - Operator.CLOSE_ENOUGH;
    return shock <= hourly || (switching && operator.reaches(outage(damage), hourly));
  }

  /** A rough cost from one hour's shedding, to rank damage by. */
  public double guess(Damage damage, int[] crewHours, double healedCost) {
    RepairJob job = RepairJob.of(damage, crewHours, settings);
    return stormCost(job, healedCost)
        + labour(job)
        + 0.55 * job.hoursFor(job.totalCrewHours()) * healedCost;
  }

  /** Close bounds, with no call to a solver. The lower one holds for any more work as well. */
  public Estimate estimate(Damage damage, int[] crewHours) {
    return Caches.get(
        estimates,
        new Key(damage, crewHours),
        () -> estimate(RepairJob.of(damage, crewHours, settings)));
  }

  private Estimate estimate(RepairJob job) {
    Damage damage = job.damage();
    Switching healed = healed(damage);
    double least = stormCost(job, healed.floor()) + labour(job) + job.tripCost() * job.leastTrips();
    double most = stormCost(job, healed.cost()) + labour(job);
    if (damage.size() > estimatedLines) {
      Repairs repairs = greedyRepairs(job, false);
      return new Estimate(
          least + leastShedding(job, repairs), most + repairs.cost(job, out -> healed(out).cost()));
    }
    boolean[] exact = {true};
    RepairOrder order =
        new RepairOrder(
            job,
            HourlyCosts.of(
                    damage,
                    out -> {
                      Switching found = healed(out);
                      exact[0] &= found.exact();
                      return found.cost();
                    })
                .cost());
    RepairOrder bound =
        exact[0]
            ? order
            : new RepairOrder(job, HourlyCosts.of(damage, out -> healed(out).floor()).cost());
    return new Estimate(
        least + bound.shedCost(),
        most + order.shedCost() + job.tripCost() * Schedule.inOrder(job, order.order()).trips());
  }

  /** A large damage sheds no less than its most urgent lines would alone, by connection only. */
  private double leastShedding(RepairJob job, Repairs repairs) {
    Damage rest =
        repairs.schedule().broken(job).stream()
            .filter(broken -> job.damage().size() - broken.size() <= estimatedLines)
            .reduce((a, b) -> b)
            .orElseThrow();
    int[] urgent =
        IntStream.range(0, job.damage().size())
            .filter(at -> !rest.contains(job.damage().lines()[at]))
            .toArray();
    Damage part = new Damage(Arrays.stream(urgent).map(at -> job.damage().lines()[at]).toArray());
    RepairJob smaller =
        RepairJob.of(
            part, Arrays.stream(urgent).map(at -> job.crewHours()[at]).toArray(), settings);
    return new RepairOrder(smaller, HourlyCosts.of(part, out -> operator.floor(outage(out))).cost())
        .shedCost();
  }

  /** The cost that {@link #outcome} reports, as the upper bound. The two meet where it is exact. */
  public Estimate price(Damage damage, int[] crewHours) {
    return price(damage, crewHours, Long.MAX_VALUE);
  }

  /** The same, with no solver called once the clock passes {@code endMillis}. */
  public Estimate price(Damage damage, int[] crewHours, long endMillis) {
    return Caches.get(
        prices,
        new Key(damage, crewHours),
        () -> {
          Event event = new Event(RepairJob.of(damage, crewHours, settings), endMillis);
          double cost = event.cost();
          return new Estimate(
              event.exact() ? cost : Math.min(cost, estimate(damage, crewHours).lower()), cost);
        });
  }

  /** Prices one damage through every stage, hour by hour. */
  public Outcome outcome(int polesReplaced, Damage damage, int[] crewHours) {
    return outcome(polesReplaced, damage, crewHours, Long.MAX_VALUE);
  }

  /** The same, with no solver called once the clock passes {@code endMillis}. */
  public Outcome outcome(int polesReplaced, Damage damage, int[] crewHours, long endMillis) {
    return new Event(RepairJob.of(damage, crewHours, settings), endMillis).outcome(polesReplaced);
  }

  private Switching healed(Damage out) {
    return operator.search(outage(out));
  }

  /** One damage, operated and repaired as well as can be found. */
  private final class Event {
    private final Map<Damage, Switching> topologies = new HashMap<>();
    private final RepairJob job;
    private final long endMillis;
    private final Repairs repairs;

    Event(RepairJob job, long endMillis) {
      this.job = job;
      this.endMillis = Math.min(endMillis, System.currentTimeMillis() + MOST_MILLIS);
      repairs = repairs(job, out -> topology(out).cost());
    }

    private Switching topology(Damage out) {
      // Damage too large to be exact anyway is not worth the solver's time.
      return topologies.computeIfAbsent(
          out,
          key ->
              job.damage().size() > exactLines
                  ? healed(key)
                  : operator.best(outage(key), endMillis));
    }

    /** A state that the schedule avoids counts too: unproven, it might have been the better way. */
    boolean exact() {
      return repairs.schedule().exact() && topologies.values().stream().allMatch(Switching::exact);
    }

    double cost() {
      return stormCost(job, topology(job.damage()).cost())
          + labour(job)
          + repairs.cost(job, out -> topology(out).cost());
    }

    Outcome outcome(int polesReplaced) {
      Map<Damage, Dispatch> known = new HashMap<>();
      Function<Damage, Dispatch> dispatch =
          out -> known.computeIfAbsent(out, key -> operator.dispatch(outage(key), topology(key)));
      Dispatch healed = dispatch.apply(job.damage());
      Dispatch shock = switching ? operator.dispatch(Outage.of(job.damage(), false)) : healed;
      Recovery recovery =
          new Recovery(
              new Schedule(repairs.schedule().crews(), exact()),
              repairs.out().stream().map(dispatch).toList());
      return Timeline.outcome(study, polesReplaced, job, shock, healed, recovery);
    }
  }

  private Repairs repairs(RepairJob job, ToDoubleFunction<Damage> hourly) {
    Damage damage = job.damage();
    if (damage.size() > exactLines) {
      return greedyRepairs(job, true);
    }
    HourlyCosts costs = HourlyCosts.of(damage, hourly);
    Schedule schedule = CrewScheduler.schedule(job, costs.cost());
    return new Repairs(
        schedule,
        schedule.broken(job).stream()
            .map(broken -> damage.subset(costs.keptOut()[damage.maskOf(broken)]))
            .toList());
  }

  /** The order weighs many states, so a large damage gets the roughest costs and no polish. */
  private Repairs greedyRepairs(RepairJob job, boolean polish) {
    boolean large = Math.pow(job.damage().size(), 2) * tree.buses() > 2e5;
    ToDoubleFunction<Damage> rough =
        out -> large ? operator.floor(outage(out)) : operator.greedyCost(outage(out));
    int[] order = GreedyOrder.order(job, tree, rough);
    Repairs plain = inOrder(job, order);
    if (large || !polish) {
      return plain;
    }
    Repairs polished = inOrder(job, GreedyOrder.improved(job, order, rough));
    ToDoubleFunction<Damage> hourly = out -> healed(out).cost();
    return polished.cost(job, hourly) < plain.cost(job, hourly) ? polished : plain;
  }

  private Repairs inOrder(RepairJob job, int[] order) {
    Schedule schedule = Schedule.inOrder(job, order);
    List<Damage> out = new ArrayList<>();
    Damage inForce = job.damage();
    for (Damage broken : schedule.broken(job)) {
      inForce =
          healed(broken).cost() <= healed(inForce).cost() + Operator.CLOSE_ENOUGH
              ? broken
              : inForce;
      out.add(inForce);
    }
    return new Repairs(schedule, out);
  }

  private double stormCost(RepairJob job, double healedCost) {
    return operator.shockCost(job.damage()) + (settings.timeline().stormHours() - 1) * healedCost;
  }

  private double labour(RepairJob job) {
    return job.totalCrewHours() * settings.costs().crewHour();
  }
}
