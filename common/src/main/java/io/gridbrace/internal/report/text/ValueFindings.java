package io.gridbrace.internal.report.text;

import io.gridbrace.internal.format.number.Estimates;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.report.answer.PlanValue;
import io.gridbrace.internal.report.answer.Valuation;
import io.gridbrace.internal.search.lifecycle.BlueSkyValue;
import io.gridbrace.internal.search.lifecycle.LifeCycleValue;
import io.gridbrace.internal.search.lifecycle.Project;
import io.gridbrace.internal.search.lifecycle.ReliabilityIndices;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A life-cycle answer in sentences, for the summary, the page and the workbook alike. */
public final class ValueFindings {
  /** Tells a measure's two figures apart. */
  public static final List<String> TWO_FIGURES =
      List.of(
          "A measure's benefit is what it adds to the measures that the study lists before it, so the benefits add up.",
          "What is lost without it is how far the whole plan's benefit falls if that measure alone is left out.");

  private ValueFindings() {}

  /** What to spend on what, how far storms' cost falls, and what each dollar returns. */
  public static List<String> headline(Study study, Valuation valuation) {
    LifeCycleValue value = valuation.value();
    Plan plan = value.plan();
    String years = Words.count(study.settings().investment().economics().years(), "year");

    if (plan.size() == 0) {
      return List.of(
          nothing(valuation),
          "Over "
              + years
              + ", storms cost $"
              + Estimates.size(value.storms())
              + " in present value.");
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (valuation.searched() ? "Spend " : "This plan spends ")
            + Words.dollars(plan.spent())
            + " on "
            + PlanWords.contents(plan)
            + ".");
    sentences.addAll(effects(valuation.totals(), years));
    return sentences;
  }

  /** How far storms' cost falls over some years, and what each dollar returns. */
  static List<String> effects(PlanValue totals, String years) {
    List<String> sentences = new ArrayList<>();
    double net = totals.netBenefit().mean();
    String gain =
        (net < 0 ? "loss" : "benefit") + " of $" + Estimates.size(totals.netBenefit()) + ".";
    String storms =
        "Over "
            + years
            + ", storm cost "
            + change(totals.without().presentValue(), totals.stormsAvoided(), "$", "s")
            + " in present value";
    if (totals.countsBlueSky()) {
      sentences.add(storms + ".");
      sentences.add(blueSky(totals) + ", for a net " + gain);
    } else {
      sentences.add(storms + ", for a net " + gain);
    }
    Estimate minutes = totals.with().customerMinutes();
    Estimate minutesBefore = totals.without().customerMinutes();
    if (minutes != null && minutesBefore != null) {
      sentences.add(
          "Storms' customer minutes of interruption "
              + change(minutesBefore, fall(minutesBefore, minutes), "", "")
              + " in the first year.");
    }
    indices(totals).ifPresent(sentences::add);
    if (totals.spent() > 0) {
      sentences.add(
          "Each dollar returns "
              + returned(totals.benefitCostRatio())
              + totals
                  .lowCase()
                  .map(
                      low ->
                          ", and "
                              + returned(Valuation.ratio(low.netBenefit(), low.spent()))
                              + " in the low case ("
                              + low.label().toLowerCase(Locale.ROOT)
                              + ")")
                  .orElse("")
              + ".");
      sentences.add(
          "The utility's own saving is "
              + returned(totals.utilityRatio())
              + " a dollar, and the rest is its customers'.");
    }
    return sentences;
  }

  private static String blueSky(PlanValue totals) {
    BlueSkyValue before = totals.without().blueSky();
    String routine =
        " "
            + change(
                Estimates.rough(before.routine()),
                Estimates.rough(totals.routineAvoided()),
                "$",
                "s");
    String faults =
        " cost of fair-weather faults "
            + change(
                Estimates.rough(before.fairWeather()),
                Estimates.rough(totals.fairWeatherAvoided()),
                "$",
                "s");
    return before.routine() == 0
        ? "The" + faults
        : "Routine pole replacement"
            + routine
            + (before.fairWeather() == 0 ? "" : " and the" + faults);
  }

  private static Optional<String> indices(PlanValue totals) {
    ReliabilityIndices before = totals.without().blueSky().indices();
    ReliabilityIndices after = totals.with().blueSky().indices();
    return before == null || after == null
        ? Optional.empty()
        : Optional.of(
            "In fair weather, SAIDI %s minutes, and SAIFI %s."
                .formatted(
                    ReliabilityFindings.change(
                        Words.number(before.saidiMinutes()), Words.number(after.saidiMinutes())),
                    ReliabilityFindings.change(
                        Words.number(before.saifi(), 2), Words.number(after.saifi(), 2))));
  }

  /** On shared draws the two move together, so the fall is taken as known to the same share. */
  private static Estimate fall(Estimate before, Estimate after) {
    double fall = before.mean() - after.mean();
    Estimate larger = fall < 0 ? after : before;
    return new Estimate(fall, Math.abs(fall / larger.mean()) * larger.standardError());
  }

  /** Such as "falls by $6.24 million (67%)". */
  private static String change(Estimate before, Estimate fall, String unit, String verbEnding) {
    if (fall.mean() == 0) {
      return "stay" + verbEnding + " the same";
    }
    return (fall.mean() < 0 ? "rise" : "fall")
        + verbEnding
        + " by "
        + unit
        + Estimates.size(fall)
        + (before.mean() > 0
            ? " (" + Words.share(Math.abs(fall.mean()) / before.mean()) + ")"
            : "");
  }

  private static String nothing(Valuation valuation) {
    if (!valuation.searched()) {
      return "Nothing is hardened.";
    }
    return valuation.result().worstCase().stoppedEarly()
        ? "The search was stopped before it found a measure that pays."
        : "Spend nothing: no measure within the budget was found to pay for itself.";
  }

  /** Whether more money would pay; nothing where the plan was given. */
  public static Optional<String> moreMoney(Valuation valuation) {
    LifeCycleValue value = valuation.value();
    LifeCycleValue.CurvePoint best =
        value.curve().stream()
            .filter(LifeCycleValue.CurvePoint::beyondBudget)
            .max(Comparator.comparingDouble(point -> point.netBenefit().mean()))
            .orElse(null);
    Double last = value.lastPayingDollars();
    if (best == null) {
      return Optional.ofNullable(last).map(dollars -> "No further spending was found to pay.");
    }
    return Optional.of(
        "With a larger budget, "
            + Words.dollars(best.spent())
            + " would give a net benefit of "
            + Estimates.dollars(best.netBenefit())
            + ". "
            + (last == null
                ? "The point where more money stops paying was not reached."
                : "Beyond " + Words.dollars(last) + ", nothing more was found to pay."));
  }

  /** How many projects hold up under every other assumption; nothing if those were not valued. */
  public static Optional<String> robustness(LifeCycleValue value) {
    List<Project> firm = value.projects().stream().filter(Project::paysInEveryCase).toList();
    return value.sensitivity().isEmpty() || value.projects().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Projects that pay in every case: "
                + Words.number(firm.size())
                + " of "
                + Words.number(value.projects().size())
                + ", with "
                + Words.dollars(firm.stream().mapToDouble(Project::spent).sum())
                + " of the spending.");
  }

  /** What the figures rest on. */
  public static String basis(Valuation valuation) {
    String futures = Words.count(valuation.value().futures(), "sampled future");
    return (valuation.searched()
            ? "This is the best found, and a better plan may exist. It is valued on "
                + futures
                + " that the search never saw"
            : "The value comes from " + futures)
        + "; ± is one standard error.";
  }

  /** Such as "$2.40". */
  public static String returned(@Nullable Estimate ratio) {
    return ratio == null ? "" : Estimates.perDollar(ratio);
  }
}
