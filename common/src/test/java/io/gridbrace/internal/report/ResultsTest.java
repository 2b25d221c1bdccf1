package io.gridbrace.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.format.LoadedStudy;
import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.format.PlanReader;
import io.gridbrace.internal.format.number.Rounding;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.PlainLines;
import io.gridbrace.internal.report.answer.Provenance;
import io.gridbrace.internal.report.answer.RegionalRow;
import io.gridbrace.internal.report.answer.RunInfo;
import io.gridbrace.internal.report.answer.SweepRow;
import io.gridbrace.internal.report.text.Summary;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.search.compare.Comparison;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.study.DamagedLine;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.worstcase.Assessment;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/results-format-1");
  private static final Study STUDY = Examples.study();
  private static final Risk RISK = Risk.of(STUDY);
  private static final PlanResult SEARCH = Examples.search(RISK);
  private static final ResultFiles PLAN = Results.plan(RISK, SEARCH, Examples.info(STUDY));

  private static final ResultFiles SIMULATED = Examples.simulate();

  private static ResultFiles with(Assessment plan, Double bound, boolean stopped) {
    PlanResult changed =
        new PlanResult(
            plan,
            SEARCH.withoutHardening(),
            bound,
            SEARCH.lineValues(),
            SEARCH.history(),
            stopped,
            stopped,
            List.of());
    return Results.plan(RISK, changed, Examples.info(STUDY));
  }

  @Test
  void resultHoldsThePromisedKeys() {
    JsonNode result = Examples.json(PLAN, "result.json");

    assertThat(result.get("format").asInt()).isOne();
    assertThat(result.at("/plan/poles_replaced").asInt()).isEqualTo(2);
    assertThat(result.at("/plan/by_line")).hasToString("{\"SA\":2}");
    for (String key : List.of("outcome", "without_hardening")) {
      JsonNode outcome = result.get(key);
      assertThat(outcome.get("cost").fieldNames())
          .toIterable()
          .containsExactly(
              "hardening",
              "shock",
              "self_healing",
              "recovery_shedding",
              "repair",
              "travel",
              "total");
      assertThat(outcome.fieldNames())
          .toIterable()
          .contains(
              "damaged_lines",
              "shed_kw",
              "energy_not_served_kwh",
              "resilience_percent",
              "feeder_resilience_percent",
              "exact",
              "ac_check");
    }
    assertThat(result.at("/outcome/damaged_lines"))
        .map(JsonNode::asText)
        .containsExactly(Examples.FORMULA, "<b>");
    // The bus between the broken lines stays dark. The generator covers half of C until the tie
    // closes.
    assertThat(result.at("/outcome/shed_kw/self_healing").asDouble()).isEqualTo(200.002);
    assertThat(result.at("/outcome/shed_kw/shock").asDouble()).isEqualTo(350.005);
    assertThat(result.at("/line_values/0/total_without"))
        .isEqualTo(result.at("/without_hardening/cost/total"));
    assertThat(result.at("/run/version").asText()).matches("\\d+\\.\\d+\\.\\d+.*");
  }

  @Test
  void theHoursAddUpToTheTotal() {
    BigDecimal total = Rounding.cents(SEARCH.plan().outcome().cost().total());
    Stream<BigDecimal> hours =
        Examples.column(PLAN, "timeline.csv", "cost").stream().map(BigDecimal::new);

    assertThat(hours.reduce(new BigDecimal(6700), BigDecimal::add)).isEqualByComparingTo(total);
    assertThat(new BigDecimal(Examples.column(PLAN, "timeline.csv", "cumulative_cost").get(15)))
        .isEqualByComparingTo(total);
    assertThat(Examples.column(PLAN, "timeline.csv", "ties_closed")).startsWith("", "DC");
    assertThat(Examples.column(PLAN, "timeline.csv", "crews")).startsWith("0", "0", "0", "0", "3");
    assertThat(Examples.column(PLAN, "timeline.csv", "broken_lines").get(0))
        .isEqualTo("\"=1+1;\"\"é\"\"\";<b>");
  }

  @Test
  void planCsvReadsBackAsThePlan(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plan.csv");
    Files.write(file, PLAN.files().get("plan.csv"));
    assertThat(Examples.column(PLAN, "plan.csv", "pole")).containsExactly("P10", "'-P9");
    assertThat(PlanReader.read(new LocalFiles(), file.toString(), RISK))
        .isEqualTo(SEARCH.plan().hardening());

    Files.write(file, Examples.evaluate(STUDY).files().get("plan.csv"));
    assertThat(PlanReader.read(new LocalFiles(), file.toString(), RISK)).isEqualTo(Plan.NONE);
  }

  @Test
  void onlyRunVariesWithTheMachineAndTheFolder() {
    List<ResultFiles> both = new ArrayList<>();
    for (String folder : List.of("", "hdfs://host:1/my data, v1.20/")) {
      String warning = folder + "poles.csv was read, and " + folder + "poles.xlsx was not.";
      LoadedStudy input =
          Examples.info(
                  STUDY, warning, folder + "study.yaml, line 3: is it km/h? See a/b.csv, too.")
              .input();
      both.add(
          Results.plan(
              RISK,
              SEARCH,
              new RunInfo(
                  input,
                  "solver" + folder,
                  "engine" + folder,
                  folder.length(),
                  Map.of("plan", "ef01"))));
    }
    for (String name : PLAN.files().keySet()) {
      Function<ResultFiles, Object> content =
          result ->
              name.endsWith(".json")
                  ? ((ObjectNode) Examples.json(result, name)).without("run")
                  : Examples.text(result, name);
      assertThat(content.apply(both.get(1))).as(name).isEqualTo(content.apply(both.get(0)));
    }
    assertThat(Examples.text(both.get(1), "report.html"))
        .contains("study.yaml, line 3: is it km/h? See a/b.csv, too.", "ef01");
    assertThat(both.get(1).warnings()).anyMatch(warning -> warning.startsWith("hdfs://"));
  }

  @Test
  void theSummarySaysWhatToDoAndHowGoodItIs() {
    double total = SEARCH.plan().outcome().cost().total();

    assertThat(PLAN.summary())
        .contains("Replace 2 poles on 1 line, for $6,700.", "P10, -P9", "synthetic")
        .doesNotContain("not exact", "stopped early");
    assertThat(with(SEARCH.plan(), total, false).summary()).contains("That is the best possible.");
    assertThat(with(SEARCH.plan(), total / 1.0011, false).summary())
        .contains("within 0.2% of the best possible");
    assertThat(with(SEARCH.plan(), 10.9, false).summary())
        .contains("not ruled out", "less than $10.");
    assertThat(with(SEARCH.plan(), null, false).summary()).contains("was not proven");
  }

  @Test
  void doubtsReachTheSummaryTheResultAndThePage() {
    Outcome inexact = SEARCH.plan().outcome().withCaveat("A clock ran out.");
    ResultFiles result =
        with(new Assessment(SEARCH.plan().hardening(), inexact, null, List.of()), 43_000.0, true);

    for (String text :
        List.of(
            result.summary(),
            Examples.text(result, "result.json"),
            Examples.text(result, "report.html"))) {
      assertThat(text).contains("stopped early", "not exact", "A clock ran out.", "synthetic");
    }
    assertThat(result.summary()).contains("if this total holds");
    assertThat(Examples.json(result, "result.json").at("/outcome/exact").asBoolean(true)).isFalse();
    assertThat(Examples.json(result, "result.json").get("stopped_early").asBoolean()).isTrue();
  }

  @Test
  void anAcBreachIsAWarning() {
    // The rating holds for kW and kvar each, but not for the two together.
    Network network = STUDY.network();
    List<Line> lines = new ArrayList<>(network.lines());
    lines.set(0, PlainLines.of("SA", 0, 1, 0.1, 0.1, Line.Switch.NONE, 1000.02, null, false));
    Network rated = new Network(network.buses(), lines, network.sources().subList(0, 1));
    ResultFiles result =
        Examples.evaluate(
            new Study("rated", rated, STUDY.poles(), STUDY.fragility(), STUDY.settings(), false));
    JsonNode json = Examples.json(result, "result.json");

    assertThat(result.summary())
        .contains("Warning: AC power flow finds an overloaded line")
        .doesNotContain("synthetic");
    assertThat(json.get("warnings").toString()).contains("overloaded line");
    assertThat(json.at("/outcome/ac_check/states/0/hours").asText()).isEqualTo("0-15");
    assertThat(json.at("/outcome/ac_check/states/0/breaches/0/id").asText()).isEqualTo("SA");
  }

  @Test
  void noDamageAndAVeryLongRecoveryBothMakeASmallPage() {
    ResultFiles calm = Examples.evaluate(STUDY);
    ResultFiles slow = Examples.evaluate(STUDY, new DamagedLine(0, 6000.0));

    assertThat(calm.summary())
        .contains("With no poles replaced, the given damage costs $0.", "Damage: none");
    assertThat(Examples.json(calm, "result.json").has("lower_bound")).isFalse();
    assertThat(slow.summary()).containsPattern("Repairs past the control hour +1,988 hours");
    for (ResultFiles result : List.of(calm, slow)) {
      assertThat(Examples.text(result, "report.html"))
          .doesNotContain("NaN", "Infinity")
          .hasSizeLessThan(50_000);
    }
  }

  @Test
  void namesNeverBecomeMarkup() {
    assertThat(Examples.text(PLAN, "report.html"))
        .contains("&lt;img src", "&lt;i&gt;Feeder")
        .doesNotContain("<img", "<i>Feeder", "</script>&");
    assertThat(new Summary("a\u001b[2Jb").end(List.of())).isEqualTo("a?[2Jb\n");
  }

  @Test
  void geoJsonIsWrittenForDegreesOnly() {
    IntFunction<Bus.Point> houston = at -> at == 4 ? null : new Bus.Point(-95.4 + 0.01 * at, 29.7);
    JsonNode features =
        Examples.json(Examples.plan(Examples.study(houston)), "plan.geojson").get("features");

    assertThat(features.at("/0/geometry/coordinates")).hasToString("[[-95.4,29.7],[-95.39,29.7]]");
    assertThat(features.at("/0/properties/poles")).hasToString("[\"P10\",\"-P9\"]");
    assertThat(features.at("/3/geometry").isNull()).isTrue();
    assertThat(features.at("/5/geometry/coordinates")).hasToString("[-95.4,29.7]");
    for (double[] sketch : new double[][] {{0, 0.5}, {10, 7.5}, {3_000_000, 0.1}}) {
      Study study = Examples.study(at -> new Bus.Point(sketch[0] + at * sketch[1], sketch[0]));
      assertThat(Examples.evaluate(study).files()).doesNotContainKey("plan.geojson");
    }
  }

  private static Comparison comparison() {
    return new Comparison(
        SEARCH,
        List.of(
            new Comparison.Policy(
                "none",
                "Nothing",
                Plan.NONE,
                true,
                SEARCH.withoutHardening().withCaveat("Guessed.")),
            new Comparison.Policy(
                "best", "Best", SEARCH.plan().hardening(), true, SEARCH.plan().outcome())),
        List.of(
            new Comparison.BudgetPoint(0, 0, 900, null, true),
            new Comparison.BudgetPoint(2, 2, 500.004, 500.0049, true)),
        List.of());
  }

  @Test
  void aComparisonCarriesAnnualCostsOnlyWhereGiven() {
    Comparison comparison = comparison();
    ResultFiles bare = Results.compare(RISK, comparison, Examples.info(STUDY));
    ResultFiles annual =
        Results.compare(
            RISK, comparison, Map.of("best", new Estimate(1234.567, 8)), Examples.info(STUDY));

    assertThat(bare.summary()).contains("about $", "not exact").doesNotContain("Simulated");
    assertThat(annual.summary()).contains("$1,235 ± 8");
    assertThat(Examples.column(annual, "comparison.csv", "annual_cost"))
        .containsExactly("", "1234.57");
    assertThat(Examples.column(bare, "budget-curve.csv", "lower_bound")).containsExactly("", "500");
    assertThat(Examples.text(bare, "report.html")).contains("Total by policy", "Total by budget");
  }

  @Test
  void aSimulationGivesThePlansFiguresFirst() {
    JsonNode json = Examples.json(SIMULATED, "simulation.json");
    double cost = json.at("/annual_cost/mean").asDouble();

    assertThat(json.get("years").asInt()).isEqualTo(200);
    assertThat(json.get("share_of_years_undamaged").asDouble()).isStrictlyBetween(0.0, 1.0);
    assertThat(json.at("/poles_failed/standard_error").asDouble()).isPositive();
    assertThat(json.at("/annual_saving/mean").asDouble())
        .isPositive()
        .isCloseTo(json.at("/without_hardening/annual_cost/mean").asDouble() - cost, within(0.02));
    assertThat(
            Examples.column(SIMULATED, "line-risk.csv", "annual_cost").stream()
                .mapToDouble(Double::parseDouble)
                .sum())
        .isCloseTo(cost, within(0.05));
    assertThat(SIMULATED.summary()).contains("Replacing 2 poles, for $6,700, saves", "synthetic");
    assertThat(Examples.text(SIMULATED, "report.html"))
        .contains("Loss exceedance")
        .doesNotContain("NaN", "<img");
  }

  @Test
  void theManualNamesEveryFileKeyAndColumn() throws IOException {
    assertThat(
            missingFromTheManual(
                List.of(Results.compare(RISK, comparison(), Examples.info(STUDY)), SIMULATED)))
        .isEmpty();
  }

  /** The pages are under docs/, beside results.md. */
  static List<String> missingFromTheManual(List<ResultFiles> results, String... pages)
      throws IOException {
    Set<String> manual = new HashSet<>();
    for (String page : Stream.concat(Stream.of("results.md"), Stream.of(pages)).toList()) {
      manual.addAll(List.of(Files.readString(Path.of("../docs", page)).split("[`.]")));
    }
    Set<String> names = new TreeSet<>();
    for (ResultFiles result : results) {
      for (String file : result.files().keySet()) {
        names.add(file.substring(0, file.indexOf('.')));
        if (file.endsWith(".json")) {
          keys(Examples.json(result, file), "")
              .forEach(key -> names.addAll(List.of(key.substring(1).split("/"))));
        } else if (file.endsWith(".csv")) {
          String header = Examples.text(result, file).lines().findFirst().orElseThrow();
          names.addAll(
              List.of(
                  header
                      .replaceAll("(_without_hardening|_year_\\d+)?(_se)?(,|$)", ",")
                      .split(",")));
        }
      }
    }
    assertThat(names).hasSizeGreaterThan(pages.length == 0 ? 100 : 50);
    return names.stream().filter(name -> !manual.contains(name)).toList();
  }

  @Test
  void formatOneIsStillWrittenAndRead() throws IOException {
    assertKeepsFields(PLAN, "");
    assertThat(
            PlanReader.read(new LocalFiles(), FORMAT_1.resolve("plan.csv").toString(), RISK)
                .poles())
        .containsExactly(0, 1);
  }

  /** Every key and column of the results that are stored in one folder is still written. */
  static void assertKeepsFields(ResultFiles result, String folder) throws IOException {
    File[] stored = FORMAT_1.resolve(folder).toFile().listFiles(File::isFile);
    assertThat(stored).isNotEmpty();
    for (File file : stored) {
      if (file.getName().endsWith(".json")) {
        assertThat(keys(Examples.json(result, file.getName()), ""))
            .containsAll(keys(new ObjectMapper().readTree(file), ""));
      } else {
        assertThat(
                Examples.text(result, file.getName()).lines().findFirst().orElseThrow().split(","))
            .containsSubsequence(Files.readAllLines(file.toPath()).get(0).split(","));
      }
    }
  }

  /** The path of every key, leaving out those that the user's input names. */
  private static Set<String> keys(JsonNode node, String path) {
    Set<String> keys = new TreeSet<>();
    if (node.isArray()) {
      node.forEach(item -> keys.addAll(keys(item, path)));
    } else if (!path.matches(".*/(by_line|crew_hours|settings|input_hashes|assumptions)")) {
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        keys.add(path + "/" + field.getKey());
        keys.addAll(keys(field.getValue(), path + "/" + field.getKey()));
      }
    }
    return keys;
  }

  @Test
  void aSweepLinksEachFinishedRunAndExplainsEachFailure() {
    SweepRow.Figures figures =
        new SweepRow.Figures(2, 6700, 50_000, 100_000, true, false, true, null);
    ResultFiles sweep =
        Results.sweep(
            "Region",
            new Provenance("", Map.of("sweep", "cd")),
            List.of(
                new SweepRow("a", "calm", "javascript:x/a b#", figures, ""),
                new SweepRow("a", "calm", "runs/twin", figures, ""),
                new SweepRow(
                    "b", "wild", "runs/b", null, "/home/me/lines.csv, row 2: <no> such bus.")),
            List.of(
                new RegionalRow("a", "", 6700, new Estimate(56_700, 0), true, false),
                new RegionalRow("b", "", 0, new Estimate(0, 0), false, false)));

    assertThat(Examples.text(sweep, "report.html"))
        .contains("href=\"javascript%3Ax/a%20b%23/report.html\"", "runs/twin/report.html", "−50%")
        .contains("b, wild failed: lines.csv, row 2: &lt;no&gt; such bus.")
        .doesNotContain("runs/b/", "/home/me");
    assertThat(sweep.summary())
        .contains("$8.46 a dollar", "3 runs of 2 feeders; 1 failed", "synthetic", "a run failed");
  }
}
