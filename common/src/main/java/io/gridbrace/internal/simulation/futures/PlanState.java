package io.gridbrace.internal.simulation.futures;

import io.gridbrace.internal.event.EventEvaluator;
import io.gridbrace.internal.event.heuristic.QuickPricer;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.RankedSet;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.study.Choices;
import io.gridbrace.internal.study.LineRisk;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.StudyContext;

/**
 * A plan as one task changes it and prices sampled years under it. Not for sharing between threads.
 */
final class PlanState {
  final int[] ofPole;
  final int[] ofSpans;
  final boolean[] buried;
  final Choices choices;

  private final Settings settings;
  private final QuickPricer asBuilt;
  private Plan devices = Plan.NONE;
  private QuickPricer pricer;

  // Scratch: the work in each zone, kept under its first line, and the lines or zones that have
  // any.
  private final int[] work;
  private final int[] touched;

  /** Some lines and their work, in the damage's order. */
  record Repairs(Damage damage, int[] crewHours) {}

  PlanState(StudyContext context, Plan plan) {
    Study study = context.risk().study();
    settings = study.settings();
    choices = Choices.of(settings);
    asBuilt = context.shared(QuickPricer.class, () -> EventEvaluator.of(context).quickPricer());
    pricer = asBuilt;
    ofPole = new int[study.poles().size()];
    ofSpans = new int[study.network().lines().size()];
    buried = new boolean[ofSpans.length];
    work = new int[ofSpans.length];
    touched = new int[ofSpans.length];
    apply(Move.adding(plan.items()));
  }

  QuickPricer pricer() {
    return pricer;
  }

  /** Gives what undoes it. */
  Runnable apply(Move move) {
    Plan devicesBefore = devices;
    QuickPricer pricerBefore = pricer;
    set(move);
    if (move.items().anyMatch(item -> item.measure().isDevice())) {
      devices = move.appliedTo(devices).devices();
      pricer = asBuilt.with(devices);
    }
    return () -> {
      set(move.reversed());
      devices = devicesBefore;
      pricer = pricerBefore;
    };
  }

  private void set(Move move) {
    move.removed().forEach(item -> set(item, false));
    move.added().forEach(item -> set(item, true));
  }

  private void set(Plan.Item item, boolean on) {
    switch (item.measure().kind()) {
      case POLE -> ofPole[item.target()] = on ? choices.number(item.measure()) : 0;
      case TRIM -> ofSpans[item.target()] = on ? choices.number(item.measure()) : 0;
      case UNDERGROUND -> buried[item.target()] = on;
      default -> {}
    }
  }

  /** Whether a break happens under the plan, were its line overhead. */
  boolean happens(FutureBatch batch, int at) {
    int pole = batch.pole()[at];
    return (batch.choices()[at] >>> (pole < 0 ? ofSpans[batch.line()[at]] : ofPole[pole]) & 1) != 0;
  }

  /** A line's whole crew-hours; none where nothing broke. */
  int crewHours(int poles, int spans) {
    return poles + spans == 0 ? 0 : LineRisk.wholeHours(settings.crewHours(poles, spans));
  }

  /** What a sampled year breaks: line by line, or with one line standing for each faulted zone. */
  Repairs repairs(FutureBatch batch, int sampled, boolean byZone) {
    Zones zones = pricer.zones();
    int count = 0;
    int end = batch.start()[sampled + 1];
    for (int at = batch.start()[sampled]; at < end; ) {
      int line = batch.line()[at];
      int poles = 0;
      int spans = 0;
      for (; at < end && batch.line()[at] == line; at++) {
        if (happens(batch, at)) {
          poles += batch.pole()[at] >= 0 ? 1 : 0;
          spans += batch.pole()[at] < 0 ? 1 : 0;
        }
      }
      if (poles + spans > 0 && !buried[line]) {
        int key = byZone ? zones.lines(zones.ofLine(line))[0] : line;
        if (work[key] == 0) {
          touched[count++] = key;
        }
        work[key] += crewHours(poles, spans);
      }
    }
    int[] lines = new RankedSet(work.length, touched, count).ascending();
    int[] hours = new int[count];
    for (int at = 0; at < count; at++) {
      hours[at] = work[lines[at]];
      work[lines[at]] = 0;
    }
    return new Repairs(new Damage(lines), hours);
  }

  YearCost price(FutureBatch batch, int sampled) {
    return price(repairs(batch, sampled, true));
  }

  YearCost price(Repairs repairs) {
    return repairs.damage().size() == 0
        ? YearCost.NONE
        : YearCost.of(pricer.price(repairs.damage(), repairs.crewHours()));
  }
}
