package io.gridbrace.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.format.number.Estimates;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.search.compare.Comparison;
import io.gridbrace.internal.simulation.Simulation;
import io.gridbrace.internal.simulation.Simulator;
import io.gridbrace.internal.study.DamagedLine;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.worstcase.Assessment;
import io.gridbrace.internal.worstcase.Assessor;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The report on conf/zones, whose every load has 0.3 customers a kW. */
class ZoneReportTest {
  private static final int A1 = 0;
  private static final int U1 = 5;

  private static Study zones(String... overrides) {
    return StudyReader.read(new LocalFiles(), "../conf/zones", List.of(overrides)).study();
  }

  private static ResultFiles broken(Study study, int line) {
    return Examples.evaluate(study, new DamagedLine(line, 9.0));
  }

  private static Study withGeneratorAt(int bus) {
    Study study = zones();
    List<Source> sources = new ArrayList<>(study.network().sources());
    sources.add(new Source(bus, Source.Kind.DG, 500, 500));
    Network network = new Network(study.network().buses(), study.network().lines(), sources);
    return new Study(
        study.name(), network, study.poles(), study.fragility(), study.settings(), true);
  }

  @Test
  void customerMinutesReachTheSummaryThePageAndTheTimeline() {
    ResultFiles result = broken(zones(), U1);
    // 17,590 kWh, at 0.3 customers a kW and 60 minutes an hour.
    assertThat(result.summary()).containsPattern("Customer minutes +316,620");
    assertThat(Examples.text(result, "report.html"))
        .contains("316,620", "321 customers without power");
    assertThat(
            Examples.column(result, "timeline.csv", "customers_interrupted").stream()
                .mapToDouble(Double::parseDouble)
                .sum())
        .isEqualTo(316_620 / 60.0);
  }

  @Test
  void withoutCustomersThereAreNoMinutes() {
    ResultFiles result = broken(Examples.study(), 0);
    assertThat(result.summary() + Examples.text(result, "report.html")).doesNotContain("ustomer");
    assertThat(Examples.column(result, "timeline.csv", "customers_interrupted")).containsOnly("");
  }

  @Test
  void aSimulationSaysWhatMinutesThePlanAvoids() {
    Risk risk = Risk.of(zones());
    Simulation simulation =
        new Simulator(Examples.workers(risk), 200, Deadline.never())
            .simulate(Plan.replacing(risk.study(), List.of(1, 3)), null, null);
    ResultFiles result = Results.simulate(risk, simulation, Examples.info(risk.study()));
    double saved =
        Examples.json(result, "simulation.json")
            .at("/annual_customer_minutes_saved/mean")
            .asDouble();
    assertThat(saved).isPositive();
    for (String text : List.of(result.summary(), Examples.text(result, "report.html"))) {
      assertThat(text)
          .contains(
              "It avoids " + Estimates.numberWithError(simulation.annualCustomerMinutesSaved(), 0),
              "Customer minutes a year");
    }
  }

  @Test
  void aComparisonGivesEachPolicysMinutes() {
    Risk risk = Risk.of(zones("budgets.poles=0", "search.generations=0"));
    PlanResult search = Examples.search(risk);
    Comparison.Policy none =
        new Comparison.Policy("none", "Nothing", Plan.NONE, true, search.withoutHardening());
    ResultFiles result =
        Results.compare(
            risk,
            new Comparison(search, List.of(none), List.of(), List.of()),
            Examples.info(risk.study()));
    double minutes = Math.rint(0.3 * 60 * none.outcome().energyNotServedKwh());
    assertThat(minutes).isPositive();
    assertThat(Examples.column(result, "comparison.csv", "customer_minutes"))
        .map(Double::valueOf)
        .containsExactly(minutes);
    assertThat(result.summary()).contains("Customer minutes", Words.number(minutes));
  }

  @Test
  void eachLineNamesItsDeviceAndZone() {
    ResultFiles result = broken(zones(), U1);
    assertThat(Examples.column(result, "lines.csv", "protection"))
        .containsExactly("none", "none", "none", "recloser", "fuse", "none", "none");
    assertThat(Examples.column(result, "lines.csv", "zone"))
        .containsExactly("a1", "a1", "a1", "a4", "f1", "a1", "a4");
    assertThat(Examples.column(broken(zones("model.isolation=line"), U1), "lines.csv", "zone"))
        .isEqualTo(Examples.column(result, "lines.csv", "line"));
  }

  @Test
  void theAssumptionsSayHowFaultsAreCleared() {
    assertThat(Examples.text(broken(zones(), U1), "report.html"))
        .contains("1 fuse and 1 recloser", "until the storm ends: a3.");
    assertThat(Examples.text(broken(Examples.study(), 0), "report.html"))
        .contains("Each broken line isolates itself", "Every switch is remote");
  }

  @Test
  void aDeviceIsListedAsOpenOnlyBesideSupply() {
    // The breaker clears the fault. The recloser opens once the tie feeds D, and the fuse never.
    assertThat(Examples.column(broken(zones(), U1), "timeline.csv", "lines_opened"))
        .startsWith("a1", "a1;a4");
    // Not even for a generator beyond it, until crews pull it.
    List<String> opened =
        Examples.column(broken(withGeneratorAt(5), U1), "timeline.csv", "lines_opened");
    assertThat(opened.subList(0, 24)).noneMatch(lines -> lines.contains("f1"));
    assertThat(opened.get(24)).contains("f1");
  }

  @Test
  void aGeneratorInAFaultedZoneLightsNothing() {
    ResultFiles result = broken(withGeneratorAt(2), A1);
    assertThat(Examples.column(result, "timeline.csv", "lines_opened")).startsWith("", "a4");
    assertThat(Examples.text(result, "report.html"))
        .containsPattern("class=\"generator\"[^>]* data-s=\"dark\"");
    // Buses 1 to 6, then lines a2 to u1, which the map numbers after its seven buses.
    assertThat(Examples.text(result, "report.html"))
        .contains("{\"broken\":[7],\"dark\":[1,2,3,4,5,6,8,9,10,11,12]}");
  }

  @Test
  void aPoleCostsWhatThePlanPaysForIt() {
    Risk risk = Risk.of(zones());
    Plan plan = new Plan(List.of(new Plan.Item(risk.study().settings().replacement(), 1, 1234)));
    Assessment assessment =
        new Assessor(Examples.workers(risk), Deadline.never()).assess(plan, List.of());
    ResultFiles result = Results.evaluate(risk, assessment, true, Examples.info(risk.study()));
    assertThat(Examples.column(result, "plan.csv", "cost"))
        .map(Double::valueOf)
        .containsExactly(1234.0);
    assertThat(result.summary()).containsPattern("P2 +\\$1,234").doesNotContain("3,350");
  }
}
