package io.gridbrace.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gridbrace.internal.hazard.calibration.OutageFit;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.study.Retirement;
import io.gridbrace.internal.study.Shipped;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Waits, classes, retirement and past outages, as a user writes them. */
class MoneyInputTest {
  private static final String CLASSES =
      "customer_classes={Small-Shop: {shed_per_kwh: 38}, home: {shed_per_kwh: 2, load_factor: 0.25}}";

  private static TinyStudy withBuses(String rows) {
    TinyStudy study = new TinyStudy();
    List<String> ids = study.load().study().network().buses().stream().map(Bus::id).toList();
    String[] cells = rows.split("/", -1);
    return study.put(
        "buses.csv",
        "bus,kv,p_kw,q_kvar,class,shed_cost_per_kwh\n"
            + IntStream.range(0, ids.size())
                .mapToObj(
                    at ->
                        ids.get(at) + ",12,100,10," + (at < cells.length ? cells[at] : ",") + "\n")
                .collect(Collectors.joining()));
  }

  private static TinyStudy withOutages(String rows) {
    return new TinyStudy()
        .edit("study.yaml", "network: .", "network: .\npast_storms: storms.csv")
        .put(
            "storms.csv",
            "storm,gust_mph,customers,customers_out,customer_hours\n" + rows.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          timeline.wait_hours={50: 12, 70: 5}       | never falls
          timeline.wait_hours={50: 12, 50.0: 15}    | a second wait
          timeline.wait_hours={45:5, 70:50}         | Put a space after its colon
          timeline.wait_hours={gale: 12}            | is not a gust and its wait
          timeline.wait_hours={50: -1}              | is out of range
          timeline.wait_hours=12                    | timeline.storm_hours
          costs.load_factor=50                      | costs.load_factor '50' is out of range
          costs.load_factor=0                       | costs.load_factor '0' is out of range
          customer_classes={home: 1.86}             | is not a class
          customer_classes={home: {price: 1.86}}    | unknown key
          customer_classes=home                     | is not a table of classes
          retirement.median_age=0                   | is out of range
          retirement=true                           | is a section
          fair_weather.tree_share=30                | is out of range
          site.latitude=29                          | half a place
          site={latitude: -95, longitude: 29}       | site.latitude '-95' is out of range
          """)
  void refusesAnImpossibleSetting(String override, String message) {
    assertThat(new TinyStudy().refusal(override)).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Ian,87,100,101,                                | row 2: customers_out '101' is more than
          Ian,87,,50,                                    | row 2: customers is empty
          Ian,87,100,,                                   | row 2: nothing is counted
          Ian,87,100,50,-1                               | row 2: customer_hours '-1'
          Ian,87,100,50,900/Ian,87,100,50,900            | row 3: storm 'Ian' repeats
          A,60,100,5,90/B,80,200,50,900/C,70,300,55,990  | row 4: storm 'C' has the sums
          """)
  void refusesAnImpossibleOutage(String rows, String message) {
    assertThat(withOutages(rows).refusal()).contains("storms.csv", message);
  }

  @Test
  void customersOutTurnSpansOnAndTheFitIsAmongTheSettingsUsed() {
    LoadedStudy loaded = withOutages("Ian,87,1000,300,9000").load();
    OutageFit fit = loaded.calibration().outages();
    assertThat(loaded.study().settings().vulnerability().spans().medianMph())
        .isEqualTo(fit.medianMph());
    assertThat(fit.storms().get(0).customersOut().modelled()).isCloseTo(300, withinPercentage(1));
    assertThat(loaded.settingsUsed())
        .extractingByKey("timeline")
        .asString()
        .contains("wait_hours={50=");
  }

  @Test
  void aBusesOwnPriceWinsOverItsClassesAndThatOverTheStudys() {
    Grid grid =
        Grid.of(
            withBuses("small-shop,/HOME,7/,")
                .load(CLASSES, "costs.load_factor=0.5", "costs.shed_per_kwh=3")
                .study());
    assertThat(IntStream.range(0, 3).mapToDouble(grid::shedCost))
        .containsExactly(100 * 0.5 * 38, 100 * 0.25 * 7, 100 * 0.5 * 3);
  }

  @Test
  void anOverrideThatTheStudyOverrulesIsDoubted() {
    Function<String, List<String>> warnings =
        override ->
            StudyReader.read(new LocalFiles(), Shipped.path("gulf"), List.of(override)).warnings();
    assertThat(warnings.apply("costs.shed_per_kwh=5"))
        .singleElement()
        .asString()
        .contains("no effect");
    assertThat(warnings.apply("timeline.storm_hours=12"))
        .singleElement()
        .asString()
        .contains("only for a worst case");
    assertThat(warnings.apply("customer_classes.home.shed_per_kwh=5")).isEmpty();
  }

  @Test
  void anUnknownClassIsRefusedUnlessTheStudyHasNone() {
    assertThat(withBuses("farm,").refusal(CLASSES)).contains("row 2: class 'farm' is not among");
    assertThat(withBuses("farm,").load().warnings())
        .anyMatch(warning -> warning.contains("sets no price"));
  }

  @Test
  void keysThatAreNotGivenAreNoSettingsOfTheStudy() {
    assertThat(new TinyStudy().load().settingsUsed().toString())
        .doesNotContain("retirement", "fair_weather", "load_factor", "wait_hours", "site");
    assertThat(
            new TinyStudy()
                .load("retirement.shape=3")
                .study()
                .settings()
                .betweenStorms()
                .retirement())
        .isEqualTo(new Retirement(85, 3, 3350));
  }

  @Test
  void peakLoadAndThePapersPriceAreDoubtedOverALifeAlone() {
    Function<String[], List<String>> doubts =
        overrides -> PriceDescription.doubts(new TinyStudy().load(overrides).study());
    assertThat(doubts.apply(new String[] {"objective=life-cycle"})).hasSize(2);
    assertThat(doubts.apply(new String[] {"objective=life-cycle", "costs.load_factor=0.5"}))
        .singleElement()
        .asString()
        .contains("$17.40");
    assertThat(doubts.apply(new String[] {"objective=life-cycle", "costs.shed_per_kwh=2"}))
        .singleElement()
        .asString()
        .contains("costs.load_factor");
    assertThat(doubts.apply(new String[0])).isEmpty();
  }
}
