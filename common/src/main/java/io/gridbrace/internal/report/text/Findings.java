package io.gridbrace.internal.report.text;

import io.gridbrace.internal.event.account.Costs;
import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.format.number.Rounding;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.report.answer.Answer;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.study.Plan;
import java.util.List;
import java.util.Optional;

/** The answer in sentences, for the summary and the page alike. */
public final class Findings {
  private static final double WIDEST_USEFUL_GAP_PERCENT = 100;

  private Findings() {}

  /** What to do, what it buys, and how good it is. */
  public static List<String> headline(Answer answer) {
    Costs cost = answer.outcome().cost();
    Plan plan = answer.hardening();
    int poles = plan.poles().size();
    String what =
        Words.count(poles, "pole") + " on " + Words.count(answer.polesByLine().size(), "line");
    String total = Words.dollars(cost.total());
    PlanResult search = answer.search();
    if (search == null) {
      String event = answer.knownDamage() ? "the given damage" : "the worst case";
      return plan.size() == 0
          ? List.of("With no poles replaced, " + event + " costs " + total + ".")
          : List.of(
              (PlanWords.onlyPoles(plan)
                      ? "This plan replaces " + what
                      : "This plan buys " + PlanWords.contents(plan))
                  + ", for "
                  + Words.dollars(cost.hardening())
                  + ".",
              "With it, "
                  + event
                  + " costs "
                  + total
                  + ", "
                  + PlanWords.goods(plan)
                  + " included.");
    }
    if (poles == 0 && search.stoppedEarly()) {
      return List.of(
          "The search was stopped before it found a plan that helps.",
          "With no poles replaced, the worst case costs " + total + ".");
    }
    if (poles == 0) {
      return List.of(
          "Replace no poles.",
          "No plan found within the budget lowers the worst case, which costs " + total + ".",
          closeness(search));
    }
    double before = search.withoutHardening().cost().total();
    return List.of(
        "Replace " + what + ", for " + Words.dollars(cost.hardening()) + ".",
        "The worst case "
            + (cost.total() < before ? "falls" : "goes")
            + " from "
            + Words.dollars(before)
            + " to "
            + total
            + ", new poles included.",
        closeness(search));
  }

  private static String closeness(PlanResult search) {
    Double gap = search.gapPercent();
    Double bound = search.lowerBound();
    if (gap == null || bound == null) {
      return "How close that is to the best possible was not proven.";
    }
    Outcome outcome = search.plan().outcome();
    String proviso = outcome.exact() ? "" : ", if this total holds";
    if (outcome.cost().total() - bound < 0.005) {
      return "That is the best possible" + proviso + ".";
    }
    String floor = "no plan can cost less than " + Words.bound(bound, outcome.cost().total()) + ".";
    if (gap > WIDEST_USEFUL_GAP_PERCENT) {
      return "A much cheaper plan was not ruled out: it is proven only that " + floor;
    }
    return "That is within " + gap(gap) + " of the best possible" + proviso + ": " + floor;
  }

  /** What "best possible" does and does not cover; nothing where the plan was given. */
  public static List<String> scope(Answer answer) {
    return answer.searched()
        ? List.of(
            "\"Best possible\" refers to the cost of one worst-case storm, among plans that only replace poles.",
            "What pays best over its life is a different question, which 'objective: life-cycle' answers.")
        : List.of();
  }

  /** Under the first-hour rule, the damage that would cost more than the one reported. */
  public static Optional<String> costliest(Answer answer) {
    return Optional.ofNullable(answer.assessment().costliestKnown())
        .filter(costliest -> costliest.cost().total() > answer.outcome().cost().total() + 0.5)
        .map(
            costliest ->
                "Over the whole event, the costliest damage known for this plan is "
                    + damagedLines(answer, costliest)
                    + ", with a total of "
                    + Words.dollars(costliest.cost().total())
                    + ".");
  }

  static String damagedLines(Answer answer, Outcome outcome) {
    return outcome.damage().size() == 0 ? "none" : Words.some(answer.lineIds(outcome.damage()), 20);
  }

  private static String gap(double percent) {
    return Rounding.up(percent, percent < 0.1 ? 2 : 1).toPlainString() + "%";
  }
}
