package io.gridbrace.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.region.Region;
import io.gridbrace.internal.region.RunRequest;
import io.gridbrace.internal.search.portfolio.RegionBudget;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.study.InputException;
import io.gridbrace.internal.study.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioReaderTest {
  @TempDir Path dir;

  @Test
  void readsTheBudgetAndEachFeedersBounds() throws IOException {
    Portfolio portfolio =
        read(
            """
            budget:
              dollars: 1000
              years: 4
              most: 600
              caps: {underground: 0, Pole: 250.5}
              feeders:
                North.1: {least: 100}
                b.yaml: {most: 900}
            set: {budgets.dollars: 5, costs.pole: 7}
            """,
            "budget.dollars=2000");
    assertThat(portfolio.budget())
        .isEqualTo(
            new RegionBudget(
                2000, 4, Map.of(Measure.Kind.UNDERGROUND, 0.0, Measure.Kind.POLE, 250.5)));
    assertThat(portfolio.bounds())
        .containsExactly(new Portfolio.Bounds(100, 600.0), new Portfolio.Bounds(0, 900.0));
    assertThat(portfolio.region().warnings())
        .singleElement()
        .asString()
        .contains("budgets.dollars=5", "no effect");
    assertThat(portfolio.trace(1, Map.of()).overrides())
        .startsWith("costs.pole=7", "objective=life-cycle", "budgets.dollars=900.00");
  }

  @Test
  void aFeedersCurveDependsOnTheSeedAndNotOnTheBudget() throws IOException {
    Portfolio portfolio = read("budget: {dollars: 10}");
    RunRequest first = portfolio.trace(0, Map.of());
    assertThat(read("budget: {dollars: 99, years: 3, least: 5}").trace(0, Map.of()))
        .isEqualTo(first);
    assertThat(read("budget: {dollars: 10}", "search.seed=2").trace(0, Map.of()).overrides())
        .last()
        .isNotEqualTo(first.overrides().get(2));
    assertThat(portfolio.trace(1, Map.of()).overrides()).isNotEqualTo(first.overrides());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      name: x                                                   | there is no budget.dollars
      budget: 500                                               | line 2: budget is not a set of keys
      budget: {dollars: -1}                                     | line 2: budget.dollars '-1' will not do
      budget: {dollars: 9, years: 0}                            | line 2: budget.years '0' will not do
      budget: {dollars: 9, yaers: 2}                            | Did you mean 'budget.years'?
      budget: {dollars: 9, caps: {fuses: 2}}                    | Did you mean 'budget.caps.fuse'?
      budget: {dollars: 9, least: 2, most: 1}                   | line 2: the least, $2, is above the most
      budget: {dollars: 9, feeders: {b.yml: {least: 1}}}        | Did you mean 'b.yaml'?
      budget: {dollars: 9, feeders: {b.yaml: {min: 1}}}         | line 2: unknown key 'min'
      budget: {dollars: 9, feeders: [b.yaml]}                   | line 2: budget.feeders is not a table
      vary: {costs.pole: [1, 2]}                                | line 2: 'vary' is a key of a sweep
      format: 2                                                 | Upgrade Gridbrace
      """)
  void refusesAFaultWithItsLine(String line, String message) {
    assertThatThrownBy(() -> read(line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aStudyThatALinkLeadsToAgainIsFundedOnce() throws IOException {
    for (String name : List.of("north", "south")) {
      Path folder = Files.createDirectories(dir.resolve(name));
      for (String table : List.of("buses.csv", "lines.csv", "sources.csv", "poles.csv")) {
        Files.copy(
            Path.of("../conf", name.equals("north") ? "creek" : "ieee33", table),
            folder.resolve(table));
      }
    }
    Path study = Files.writeString(dir.resolve("north/study.yaml"), "network: .");
    Files.createSymbolicLink(dir.resolve("linked"), dir.resolve("north"));
    Files.createSymbolicLink(dir.resolve("north/alias.yaml"), study);
    // The same settings, beside another feeder's tables.
    Files.createSymbolicLink(dir.resolve("south/study.yaml"), study);
    Files.createSymbolicLink(dir.resolve("west"), dir.resolve("south"));
    Path file =
        Files.writeString(
            dir.resolve("region.yaml"),
            "studies: [north, north/study.yaml, linked, north/alias.yaml, south, west]\nbudget: {dollars: 9}");

    Region region = PortfolioReader.read(new Storage(Map::of), file.toString(), List.of()).region();

    assertThat(region.studies()).map(Region.Feeder::label).containsExactly("north", "south");
    assertThat(region.warnings())
        .hasSize(3)
        .first()
        .asString()
        .contains("line 1", "'linked' is the same study as 'north'");
  }

  private Portfolio read(String text, String... overrides) throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("region.yaml"), "studies: [North.1/study.yaml, b.yaml]\n" + text);
    return PortfolioReader.read(new Storage(Map::of), file.toString(), List.of(overrides));
  }
}
