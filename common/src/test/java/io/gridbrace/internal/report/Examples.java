package io.gridbrace.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.format.FragilityReader;
import io.gridbrace.internal.format.LoadedStudy;
import io.gridbrace.internal.hazard.Fragility;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.PlainLines;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.report.answer.FeederDigest;
import io.gridbrace.internal.report.answer.Member;
import io.gridbrace.internal.report.answer.Programme;
import io.gridbrace.internal.report.answer.Provenance;
import io.gridbrace.internal.report.answer.RunInfo;
import io.gridbrace.internal.report.answer.Valuation;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.search.Planner;
import io.gridbrace.internal.search.dicde.Observer;
import io.gridbrace.internal.search.lifecycle.Frontier;
import io.gridbrace.internal.search.lifecycle.LifeCyclePlanner;
import io.gridbrace.internal.search.portfolio.FeederCurve;
import io.gridbrace.internal.search.portfolio.RegionBudget;
import io.gridbrace.internal.search.portfolio.Sharing;
import io.gridbrace.internal.simulation.Simulation;
import io.gridbrace.internal.simulation.Simulator;
import io.gridbrace.internal.study.DamagedLine;
import io.gridbrace.internal.study.LifeCycleStudies;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.LocalWorkers;
import io.gridbrace.internal.work.Monitor;
import io.gridbrace.internal.work.Tools;
import io.gridbrace.internal.work.Workers;
import io.gridbrace.internal.worstcase.Assessment;
import io.gridbrace.internal.worstcase.Assessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A small study with hostile names, and its results.
 *
 * <pre>
 *   S ── A ── MARKUP ── C (generator)
 *        └─── D ─ ─ ─ ─ ┘ tie
 * </pre>
 */
final class Examples {
  static final String MARKUP = "<img src=x onerror=\"throw 1\"></script>&amp;'{{x}}";
  static final String FORMULA = "=1+1;\"é\"";

  private Examples() {}

  static Study study() {
    return study(at -> null);
  }

  static Study study(IntFunction<Bus.Point> position) {
    List<String> names = List.of("S", "A", MARKUP, "C", "D");
    List<Bus> buses =
        IntStream.range(0, 5)
            .mapToObj(
                at ->
                    new Bus(
                        names.get(at),
                        12,
                        100.001 * at,
                        10 * at,
                        at == 0 ? 1 : 0.9,
                        at == 0 ? 1 : 1.1,
                        null,
                        position.apply(at)))
            .toList();
    List<Line> lines =
        List.of(
            line("SA", 0, 1, Line.Switch.NONE),
            line(FORMULA, 1, 2, Line.Switch.NONE),
            line("<b>", 2, 3, Line.Switch.NONE),
            line("AD", 1, 4, Line.Switch.NONE),
            line("DC", 4, 3, Line.Switch.OPEN));
    List<Source> sources =
        List.of(
            new Source(0, Source.Kind.SUBSTATION, 5000, 5000),
            new Source(3, Source.Kind.DG, 150, 100));
    List<Pole> poles =
        List.of(
            new Pole("P10", 0, null, 0.2, 0.001),
            new Pole("-P9", 0, null, 0.1, 0.001),
            new Pole("P2", 1, null, 0.3, 0.25),
            new Pole("P3", 2, null, 0.3, 0.25));
    Settings settings =
        Settings.DEFAULTS
            .with(new Settings.Budgets(2, 4.5))
            .with(new Settings.Timeline(4, 16))
            .with(new Settings.Search(6, 3, 0.8, 0.7, 1, true, null, 5, 3));
    return new Study(
        "<i>Feeder</i>",
        new Network(buses, lines, sources),
        poles,
        new Fragility(List.of()),
        settings,
        true);
  }

  static Line line(String id, int from, int to, Line.Switch state) {
    return PlainLines.of(id, from, to, 0.1, 0.1, state, Double.POSITIVE_INFINITY, null, false);
  }

  static Workers workers(Risk risk) {
    return LocalWorkers.serial(risk, Tools.DEFAULTS);
  }

  static PlanResult search(Risk risk) {
    return Planner.plan(workers(risk), Observer.SILENT, null);
  }

  static ResultFiles plan(Study study) {
    Risk risk = Risk.of(study);
    return Results.plan(risk, search(risk), info(study));
  }

  static ResultFiles evaluate(Study study, DamagedLine... damage) {
    return evaluate(study, Plan.NONE, damage);
  }

  static ResultFiles evaluate(Study study, Plan plan, DamagedLine... damage) {
    Risk risk = Risk.of(study);
    Assessment assessment =
        new Assessor(workers(risk), Deadline.never()).assess(plan, List.of(damage));
    return Results.evaluate(risk, assessment, true, info(study));
  }

  /** The same feeder with old poles that the wind can break, and the first two replaced. */
  static ResultFiles simulate() {
    Study given = study();
    Pole.Build old = new Pole.Build(5, 90, 12, 50, 3, 0.0143);
    List<Pole> poles =
        given.poles().stream()
            .map(pole -> new Pole(pole.id(), pole.line(), old, null, null))
            .toList();
    Risk risk =
        Risk.of(
            new Study(
                given.name(),
                given.network(),
                poles,
                FragilityReader.bundled(),
                given.settings(),
                true));
    Outcome worst = new Assessor(workers(risk), Deadline.never()).assess(Plan.NONE).outcome();
    Simulation simulation =
        new Simulator(workers(risk), 200, Deadline.never())
            .simulate(Plan.replacing(risk.study(), List.of(0, 1)), null, worst);
    return Results.simulate(risk, simulation, info(given));
  }

  /** Two small feeders with awkward names and outages so costly that every figure is long. */
  static ResultFiles portfolio() {
    RegionBudget budget = new RegionBudget(20_000, 3, Map.of());
    List<Risk> risks = new ArrayList<>();
    List<LifeCyclePlanner> planners = new ArrayList<>();
    for (int seed = 1; seed <= 2; seed++) {
      Study drawn = LifeCycleStudies.random(seed, 8, 12);
      Settings settings =
          drawn
              .settings()
              .with(new Settings.Prices(3350, 1e5, 560, 10))
              .with(
                  new Settings.Investment(
                      Settings.Objective.LIFE_CYCLE,
                      Settings.DEFAULTS.investment().economics(),
                      drawn.settings().measures(),
                      10_000.0,
                      null,
                      Settings.Protection.DEFAULTS));
      Workers workers = LifeCycleStudies.workers(drawn.with(settings), EffortLimits.DEFAULTS);
      risks.add(workers.context().risk());
      planners.add(new LifeCyclePlanner(workers, Monitor.SILENT));
    }
    List<Frontier> frontiers =
        planners.stream().map(planner -> planner.frontier(Map.of())).toList();
    Sharing sharing =
        new Sharing(frontiers.stream().map(FeederCurve::of).toList(), new double[2], budget);
    List<Member> members = new ArrayList<>();
    for (String label : List.of(MARKUP, FORMULA)) {
      int at = members.size();
      Valuation valuation =
          new Valuation(planners.get(at).fund(frontiers.get(at), sharing.allocation(at)), true);
      FeederDigest digest =
          PortfolioResults.digest(risks.get(at), valuation, info(risks.get(at).study()));
      members.add(new Member(label, "runs/" + at, 0, null, sharing.share(at), digest, ""));
    }
    return PortfolioResults.of(
        Programme.of(MARKUP, budget, members, sharing), new Provenance("", Map.of()));
  }

  static RunInfo info(Study study, String... warnings) {
    return new RunInfo(
        new LoadedStudy(study, Map.of("format", 1), Map.of("buses", "ab"), List.of(warnings), null),
        "scip",
        "fast",
        1.5,
        Map.of());
  }

  static String text(ResultFiles result, String name) {
    return new String(result.files().get(name), StandardCharsets.UTF_8);
  }

  static JsonNode json(ResultFiles result, String name) {
    try {
      return new ObjectMapper().readTree(text(result, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> column(ResultFiles result, String name, String column) {
    return CsvReader.builder().ofNamedCsvRecord(text(result, name)).stream()
        .map(row -> row.getField(column))
        .toList();
  }
}
