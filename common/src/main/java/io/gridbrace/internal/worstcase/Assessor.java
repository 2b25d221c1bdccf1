package io.gridbrace.internal.worstcase;

import io.gridbrace.internal.event.EventEvaluator;
import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.study.DamagedLine;
import io.gridbrace.internal.study.LineRisk;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.ProtectionRules;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.UncertaintySet;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prices a plan for the record: every figure is exact, or carries a caveat. */
public final class Assessor {
  /** Damage this many times costlier than the first-hour set earns a warning. */
  private static final double MUCH_COSTLIER = 1.1;

  private final Risk risk;
  private final Workers workers;
  private final Deadline deadline;

  public Assessor(Workers workers, Deadline deadline) {
    risk = workers.context().risk();
    this.workers = workers;
    this.deadline = deadline;
  }

  /** Against the plan's worst case. */
  public Assessment assess(Plan hardening) {
    return assess(hardening, worstCase(hardening));
  }

  /** Against the worst case that this effort finds. */
  public Assessment assess(Plan hardening, WorstCaseSearch.Effort effort) {
    return assess(hardening, worstCase(hardening, effort));
  }

  /** Against one known damage. */
  public Assessment assess(Plan hardening, List<DamagedLine> known) {
    UncertaintySet uncertainty = risk.uncertainty(hardening);
    List<DamagedLine> lines =
        known.stream().sorted(Comparator.comparingInt(DamagedLine::line)).toList();
    int[] work =
        lines.stream()
            .mapToInt(
                line ->
                    line.crewHours() == null
                        ? uncertainty.crewHours()[line.line()]
                        : LineRisk.wholeHours(line.crewHours()))
            .toArray();
    Outcome outcome =
        outcome(hardening, new Damage(lines.stream().mapToInt(DamagedLine::line).toArray()), work);
    return new Assessment(hardening, outcome, null, warnings(hardening, outcome, null));
  }

  /** With the plan's worst outcome already in hand. */
  public Assessment assess(Plan hardening, Outcome outcome) {
    Outcome costliest = null;
    if (WorstCaseObjective.of(events(hardening)) instanceof WorstCaseObjective.FirstHour) {
      UncertaintySet uncertainty = risk.uncertainty(hardening);
      SubproblemResult subproblem =
          search(hardening)
              .wholeEvent(
                  WorstCaseSearch.Query.of(
                      uncertainty, List.of(outcome.damage()), WorstCaseSearch.Effort.GUESS));
      costliest = outcome(hardening, subproblem);
    }
    return new Assessment(hardening, outcome, costliest, warnings(hardening, outcome, costliest));
  }

  /** Searches for the plan's worst case, and prices it. */
  public Outcome worstCase(Plan hardening) {
    return worstCase(hardening, WorstCaseSearch.Effort.PROVE);
  }

  public Outcome worstCase(Plan hardening, WorstCaseSearch.Effort effort) {
    deadline.tell("Searching for the worst case");
    return outcome(
        hardening,
        search(hardening)
            .find(
                WorstCaseSearch.Query.of(risk.uncertainty(hardening), List.of(), effort),
                workers.context().tools().engine()));
  }

  /** Prices a worst case that a search has found. */
  public Outcome outcome(Plan hardening, SubproblemResult subproblem) {
    int[] work = risk.uncertainty(hardening).workOf(subproblem.damage());
    return withProof(outcome(hardening, subproblem.damage(), work), subproblem);
  }

  private Outcome outcome(Plan hardening, Damage damage, int[] work) {
    return events(hardening).outcome(hardening.spent(), damage, work, deadline);
  }

  private EventEvaluator events(Plan plan) {
    return EventEvaluator.of(workers.with(plan).context());
  }

  private WorstCaseSearch search(Plan plan) {
    return new WorstCaseSearch(workers.with(plan), deadline);
  }

  private static Outcome withProof(Outcome outcome, SubproblemResult subproblem) {
    return subproblem.proven() ? outcome : outcome.withCaveat(SubproblemResult.UNPROVEN);
  }

  private List<String> warnings(Plan hardening, Outcome outcome, @Nullable Outcome costliest) {
    List<String> warnings = new ArrayList<>(ProtectionRules.warnings(risk.study(), hardening));
    Settings.Investment investment = risk.settings().investment();
    Double dollars = investment.dollars();
    if (dollars != null && hardening.spent() > dollars + 0.005) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The plan spends $%,.0f, more than the budget of $%,.0f.",
              hardening.spent(),
              dollars));
    }
    int budget =
        investment.objective() == Settings.Objective.WORST_CASE
            ? risk.settings().budgets().poles()
            : Objects.requireNonNullElse(investment.poles(), Integer.MAX_VALUE);
    if (hardening.poles().size() > budget) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The plan replaces %,d poles, more than the budget of %,d.",
              hardening.poles().size(),
              budget));
    }
    if (outcome.overrunHours() > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The repairs do not fit before hour %d: recovery runs on for %d more hours, and their cost is counted.",
              risk.settings().timeline().controlHours(),
              outcome.overrunHours()));
    }
    if (costliest != null && costliest.cost().total() > MUCH_COSTLIER * outcome.cost().total()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The first-hour rule understates the risk: it gives $%,.0f, but losing %s is within the same budget and costs $%,.0f."
                  + " Set model.worst_case to whole-event to guard against that.",
              outcome.cost().total(),
              risk.study().network().names(costliest.damage()),
              costliest.cost().total()));
    }
    return List.copyOf(warnings);
  }
}
