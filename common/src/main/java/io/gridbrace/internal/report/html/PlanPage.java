package io.gridbrace.internal.report.html;

import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.report.answer.Answer;
import io.gridbrace.internal.report.answer.Case;
import io.gridbrace.internal.report.answer.RunInfo;
import io.gridbrace.internal.report.draw.Html;
import io.gridbrace.internal.report.text.Findings;
import io.gridbrace.internal.report.text.PlanWords;
import io.gridbrace.internal.report.text.Tables;
import io.gridbrace.internal.report.text.Warnings;
import io.gridbrace.internal.search.PlanResult;
import java.util.ArrayList;
import java.util.List;

/** The page of {@code plan}, {@code evaluate} and {@code compare}. */
public final class PlanPage {
  private PlanPage() {}

  /** The comparison's blocks are empty where none was run. */
  public static byte[] of(
      Answer answer, List<Html> comparison, RunInfo info, List<String> warnings) {
    PlanResult search = answer.search();
    String kind =
        search == null
            ? "Storm assessment"
            : comparison.isEmpty() ? "Pole replacement plan" : "Pole replacement policies";
    Page page = new Page(kind, answer.study().name(), info.provenance(), Findings.headline(answer));
    addTiles(page, answer);
    if (!comparison.isEmpty()) {
      page.section(
          "policies",
          "Beside the alternatives",
          "The same model prices every policy, each against its own worst case.",
          comparison);
    }
    addEvent(page, answer);
    if (search != null && !search.history().isEmpty()) {
      page.section("search", "The search", "", SearchCharts.history(search));
    }
    if (!answer.lineValues().isEmpty()) {
      page.section(
          "purchases",
          "What each line's poles buy",
          "The last column is the total if that line were left as it is and the rest of the plan"
              + " carried out. With the whole plan it is "
              + Words.dollars(answer.outcome().cost().total())
              + ".",
          List.of(Blocks.linkedTable("", Tables.purchases(answer, 6), "sortable", "")));
    }
    WorkSection.add(page, answer.risk(), answer.hardening());
    DamageSection.add(page, answer.risk(), info.input().calibration());
    page.section("assumptions", "Assumptions", "", List.of(Blocks.terms(AnswerTerms.of(answer))));
    return page.finish(care(answer), warnings, "result.json holds the figures and the settings.");
  }

  /** The map, the event and its AC check. */
  static void addEvent(Page page, Answer answer) {
    List<MapProject> projects =
        answer.projects().stream()
            .map(project -> new MapProject(project.name(), project.plan()))
            .toList();
    page.section(
        "feeder",
        "The feeder",
        MapBlock.intro(answer.network()),
        List.of(MapBlock.playing(answer, projects)));
    page.section(
        "event",
        answer.knownDamage() ? "The event" : "The worst case",
        eventIntro(answer),
        EventCharts.of(answer));
    page.section(
        "ac",
        "AC power flow",
        "The costs rest on a linear model of the feeder. Each distinct hour is checked here by AC"
            + " power flow. The linear error is the largest gap between the two models' voltages.",
        answer.cases().stream().map(shown -> AcBlock.block(answer.network(), shown)).toList());
  }

  private static void addTiles(Page page, Answer answer) {
    Outcome outcome = answer.outcome();
    Outcome without = answer.withoutHardening();
    page.tile("Poles to replace", Words.number(answer.hardening().poles().size()));
    page.tile(
        "Cost of " + PlanWords.goods(answer.hardening()),
        Words.dollars(outcome.cost().hardening()));
    if (answer.cases().size() > 1 && without != null) {
      page.tile("Worst case, no hardening", Words.dollars(without.cost().total()));
      page.tile("Worst case, with the plan", Words.dollars(outcome.cost().total()));
    } else {
      page.tile("Total cost", Words.dollars(outcome.cost().total()));
      page.tile(
          outcome.resiliencesDiffer() ? "Resilience, feeder's own load" : "Resilience",
          Words.number(outcome.feederResiliencePercent(), 2) + "%");
    }
  }

  private static String eventIntro(Answer answer) {
    List<String> sentences = new ArrayList<>();
    if (answer.cases().size() > 1) {
      sentences.add("Each case meets the damage that is worst for it.");
    }
    for (Case shown : answer.cases()) {
      Damage damage = shown.outcome().damage();
      String opening = shown.hardened() ? "With the plan, " : "With no hardening, ";
      sentences.add(
          opening
              + (damage.size() == 0
                  ? "no line fails"
                  : Words.count(damage.size(), "line")
                      + (damage.size() == 1 ? " fails: " : " fail: "))
              + Words.some(answer.lineIds(damage), 12)
              + ".");
    }
    Findings.costliest(answer).ifPresent(sentences::add);
    if (answer.valuation() != null && answer.cases().size() > 1) {
      sentences.add(
          "The totals charge the plan's whole price to this one storm, so they are no test of whether it pays.");
    }
    return String.join(" ", sentences);
  }

  static List<String> care(Answer answer) {
    List<String> care = new ArrayList<>();
    PlanResult search = answer.search();
    if (search != null && search.stoppedEarly()) {
      care.add("The run stopped early.");
    }
    if (answer.study().syntheticPoles()) {
      care.add(Warnings.SYNTHETIC_IN_BRIEF);
    }
    if (answer.cases().stream().anyMatch(shown -> !shown.outcome().exact())) {
      care.add(Warnings.INEXACT_IN_BRIEF);
    }
    if (!answer.cases().get(0).ac().warnings().isEmpty()) {
      care.add("Some hours fail the AC check.");
    }
    Outcome costliest = answer.assessment().costliestKnown();
    if (costliest != null && costliest.cost().total() > 1.1 * answer.outcome().cost().total()) {
      care.add("Other damage would cost " + Words.dollars(costliest.cost().total()) + ".");
    }
    return care;
  }
}
