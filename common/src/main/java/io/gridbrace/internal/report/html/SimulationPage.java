package io.gridbrace.internal.report.html;

import io.gridbrace.internal.format.number.Estimates;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.report.answer.RunInfo;
import io.gridbrace.internal.report.draw.Bars;
import io.gridbrace.internal.report.draw.Html;
import io.gridbrace.internal.report.text.PlanWords;
import io.gridbrace.internal.report.text.SimulationFindings;
import io.gridbrace.internal.report.text.Warnings;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.simulation.HeuristicCheck;
import io.gridbrace.internal.simulation.Losses;
import io.gridbrace.internal.simulation.Simulation;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The page of {@code simulate}. */
public final class SimulationPage {
  private static final int MAX_BARS = 8;

  private final Study study;
  private final Simulation simulation;
  private final Map<String, Losses> cases;
  private final String unit;

  private SimulationPage(Study study, Simulation simulation) {
    this.study = study;
    this.simulation = simulation;
    cases = SimulationFindings.cases(simulation);
    unit = SimulationFindings.unit(simulation);
  }

  public static byte[] of(Risk risk, Simulation simulation, RunInfo info, List<String> warnings) {
    return new SimulationPage(risk.study(), simulation).write(risk, info, warnings);
  }

  private byte[] write(Risk risk, RunInfo info, List<String> warnings) {
    Page page =
        new Page(
            "Simulated storms",
            study.name(),
            info.provenance(),
            SimulationFindings.headline(simulation));
    addTiles(page);
    Network network = study.network();
    page.section(
        "losses",
        "Losses",
        "Costs are lost load, repair and travel, without the price of the plan."
            + (cases.size() > 1 ? " Both cases meet the same storms." : ""),
        List.of(
            ExceedanceChart.of(simulation),
            Blocks.table(
                "Rare " + unit + "s",
                SimulationFindings.returnPeriods(simulation),
                "half",
                "Each figure is ranked by itself."),
            Blocks.table(
                "In figures", SimulationFindings.losses(study, simulation), "", heuristic())));
    if (simulation.withoutHardening().annualCost().mean() > 0) {
      page.section(
          "risk",
          "Where the risk lies",
          "A line is charged its repairs and the load that waited for them; a bus, its own lost load.",
          List.of(
              costliest(
                  "lines",
                  network.lines().stream().map(Line::id).toList(),
                  (losses, at) -> losses.lines().get(at).annualCost()),
              costliest(
                  "buses",
                  network.buses().stream().map(Bus::id).toList(),
                  (losses, at) -> losses.buses().get(at).annualCost())));
    }
    page.section(
        "feeder",
        "The feeder",
        MapBlock.intro(network),
        List.of(MapBlock.still(risk, simulation.hardening(), List.of())));
    WorkSection.add(page, risk, simulation.hardening());
    DamageSection.add(page, risk, info.input().calibration());
    Map<String, String> terms = new LinkedHashMap<>();
    terms.put(
        "Simulation",
        Words.count(simulation.years(), unit)
            + " from seed "
            + simulation.seed()
            + ". In each, one gust meets every pole, "
            + (simulation.windByBearing()
                ? "from one direction"
                : "at an angle drawn for each line")
            + ". Poles do not age, and money is not discounted.");
    terms.putAll(Appendix.assumptions(study, simulation.hardening()));
    page.section("assumptions", "Assumptions", "", List.of(Blocks.terms(terms)));
    List<String> care = new ArrayList<>();
    if (study.syntheticPoles()) {
      care.add(Warnings.SYNTHETIC_IN_BRIEF);
    }
    if (cases.values().stream().anyMatch(losses -> losses.heuristicShareOfCost().mean() > 0)) {
      care.add(Warnings.INEXACT_IN_BRIEF);
    }
    return page.finish(care, warnings, "simulation.json holds the figures and the settings.");
  }

  private String heuristic() {
    HeuristicCheck check = simulation.heuristic();
    return check.events() == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "Damage too large to schedule exactly is priced by a heuristic. On %s of up to %s it"
                + " cost %s%% more than the exact answer on average, and %s more at worst.",
            Words.count(check.events(), "event"),
            Words.count(check.mostLines(), "line"),
            Words.number(100 * check.meanExcess(), 2),
            Words.percent(100 * check.worstExcess()));
  }

  private void addTiles(Page page) {
    Losses losses = simulation.plan();
    if (cases.size() > 1) {
      Estimate payback = simulation.paybackYears();
      page.tile(
              "Cost of " + PlanWords.goods(simulation.hardening()),
              Words.dollars(simulation.hardeningCost()))
          .tile("Saving a " + unit, Estimates.dollars(simulation.annualSaving()))
          .tile(
              "Payback",
              payback == null ? "None" : Estimates.number(payback, 1) + " " + unit + "s");
    } else {
      page.tile("Without damage", Estimates.percent(losses.shareOfYearsUndamaged()))
          .tile("Poles broken a " + unit, Estimates.number(losses.polesFailed(), 1))
          .tile("Mean of the worst 5%", Estimates.dollars(losses.worstFivePercentMean()));
    }
    page.tile(
        "Cost a " + unit + (cases.size() > 1 ? ", with the plan" : ""),
        Estimates.dollars(losses.annualCost()));
  }

  private Html costliest(
      String what, List<String> ids, BiFunction<Losses, Integer, Estimate> cost) {
    Bars bars = new Bars();
    ToDoubleFunction<Integer> before = at -> cost.apply(simulation.withoutHardening(), at).mean();
    IntStream.range(0, ids.size())
        .boxed()
        .filter(at -> before.applyAsDouble(at) > 0)
        .sorted(Comparator.comparingDouble(before).reversed())
        .limit(MAX_BARS)
        .forEach(
            at -> {
              List<Bars.Bar> group = new ArrayList<>();
              cases.forEach(
                  (name, losses) -> {
                    Estimate estimate = cost.apply(losses, at);
                    group.add(
                        Bars.Bar.of(
                            ExceedanceChart.style(name),
                            estimate.mean(),
                            Estimates.dollarsWithError(estimate)));
                  });
              bars.add(ids.get(at), group);
            });
    String title = "Costliest " + what + ", cost a " + unit;
    return Blocks.figure(
        title, ExceedanceChart.keys("box ", cases.keySet()), bars.finish(title), "");
  }
}
