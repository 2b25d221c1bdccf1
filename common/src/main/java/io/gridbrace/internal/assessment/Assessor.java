package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.study.DamagedLine;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Hardening;
import io.gridbrace.internal.study.LineRisk;
import io.gridbrace.internal.study.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prices a plan for the record: every figure is exact, or carries a caveat. */
public final class Assessor {
  /** Damage this many times dearer than the first-hour set earns a warning. */
  private static final double MUCH_DEARER = 1.1;

  private final Workbench bench;
  private final Deadline deadline;
  private final WorstCaseSearch search;

  public Assessor(Workers workers, Deadline deadline) {
    this.bench = workers.bench();
    this.deadline = deadline;
    this.search = new WorstCaseSearch(workers, deadline);
  }

  /** Against the plan's worst case. */
  public Assessment assess(Hardening hardening) {
    return assess(hardening, worstCase(hardening));
  }

  /** Against one known damage. */
  public Assessment assess(Hardening hardening, List<DamagedLine> known) {
    Exposure exposure = bench.risk().exposure(hardening);
    List<DamagedLine> lines =
        known.stream().sorted(Comparator.comparingInt(DamagedLine::line)).toList();
    int[] work =
        lines.stream()
            .mapToInt(
                line ->
                    line.crewHours() == null
                        ? exposure.crewHours()[line.line()]
                        : LineRisk.wholeHours(line.crewHours()))
            .toArray();
    Outcome outcome =
        outcome(hardening, new Damage(lines.stream().mapToInt(DamagedLine::line).toArray()), work);
    return new Assessment(hardening, outcome, null, warnings(hardening, outcome, null));
  }

  /** With the plan's worst outcome already in hand. */
  public Assessment assess(Hardening hardening, Outcome outcome) {
    Outcome dearest = null;
    if (isFirstHour()) {
      Exposure exposure = bench.risk().exposure(hardening);
      Verdict verdict =
          search.wholeEvent(
              WorstCaseSearch.Query.of(
                  exposure, List.of(outcome.damage()), WorstCaseSearch.Effort.GUESS));
      dearest =
          withProof(
              bench
                  .events()
                  .outcome(
                      hardening.size(),
                      verdict.damage(),
                      exposure.workOf(verdict.damage()),
                      deadline.endMillis()),
              verdict);
    }
    return new Assessment(hardening, outcome, dearest, warnings(hardening, outcome, dearest));
  }

  /** Searches for the plan's worst case, and prices it. */
  public Outcome worstCase(Hardening hardening) {
    Exposure exposure = bench.risk().exposure(hardening);
    if (isMilp() && isFirstHour()) {
      return bench
          .milp()
          .firstHour(hardening.size(), exposure, MilpEngine.limits(deadline.secondsLeft()));
    }
    return outcome(
        hardening,
        search.find(WorstCaseSearch.Query.of(exposure, List.of(), WorstCaseSearch.Effort.PROVE)));
  }

  /** Prices a worst case that a search has found. */
  public Outcome outcome(Hardening hardening, Verdict verdict) {
    int[] work = bench.risk().exposure(hardening).workOf(verdict.damage());
    return withProof(outcome(hardening, verdict.damage(), work), verdict);
  }

  private Outcome outcome(Hardening hardening, Damage damage, int[] work) {
    return isMilp()
        ? bench
            .milp()
            .outcome(hardening.size(), damage, work, MilpEngine.limits(deadline.secondsLeft()))
        : bench.events().outcome(hardening.size(), damage, work, deadline.endMillis());
  }

  private static Outcome withProof(Outcome outcome, Verdict verdict) {
    return verdict.proven() ? outcome : outcome.withCaveat(Verdict.UNPROVEN);
  }

  private boolean isMilp() {
    return bench.tools().engine() == Tools.Engine.MILP;
  }

  private boolean isFirstHour() {
    return bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR;
  }

  private List<String> warnings(Hardening hardening, Outcome outcome, @Nullable Outcome dearest) {
    List<String> warnings = new ArrayList<>();
    int budget = bench.settings().budgets().poles();
    if (hardening.size() > budget) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The plan replaces %,d poles, more than the budget of %,d.",
              hardening.size(),
              budget));
    }
    if (outcome.overrunHours() > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The repairs do not fit before hour %d: recovery runs on for %d more hours, and their cost is counted.",
              bench.settings().timeline().controlHours(),
              outcome.overrunHours()));
    }
    if (dearest != null && dearest.cost().total() > MUCH_DEARER * outcome.cost().total()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The first-hour rule understates the risk: it gives $%,.0f, but losing %s is within the same budget and costs $%,.0f."
                  + " Set model.worst_case to whole-event to guard against that.",
              outcome.cost().total(),
              bench.grid().network().names(dearest.damage()),
              dearest.cost().total()));
    }
    return List.copyOf(warnings);
  }
}
