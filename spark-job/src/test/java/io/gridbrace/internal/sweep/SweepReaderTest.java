package io.gridbrace.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Waits;
import io.gridbrace.internal.region.Region;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepReaderTest {
  @TempDir Path dir;

  @Test
  void makesEveryCombinationWithAFolderOfItsOwn() throws IOException {
    Sweep sweep =
        read(
            """
            studies: [a/study.yaml, A/study.yaml]
            set: {search: {seed: 4}}
            hazards:
              major: {annual_weight: 0.02, speed_mph: 111}
              usual: {annual_weight: 1}
            vary:
              budgets.poles: [25, 50]
              model: {flow: [one-way, two-way]}
            simulate: {years: 500}
            """,
            "costs.pole=1");

    assertThat(sweep.size()).isEqualTo(16);
    assertThat(sweep.years()).isEqualTo(500);
    assertThat(sweep.request(1).overrides())
        .containsExactly(
            "search.seed=4",
            "costs.pole=1",
            "hazard.speed_mph=111",
            "hazard.type=storm",
            "budgets.poles=25",
            "model.flow=two-way");
    assertThat(sweep.folder(1)).matches("a_major_25_two-way_\\w{10}");
    assertThat(IntStream.range(0, 16).mapToObj(run -> sweep.folder(run).toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '*/study.yaml'             | east/study.yaml west [1]/study.yaml
      '*'                        | east west [1]
      '**/study.yaml'            | east/deep/study.yaml east/study.yaml west [1]/study.yaml
      '{east,north}/*.yaml'      | east/study.yaml
      'west [1]/study.yaml'      | west [1]/study.yaml
      'east\\study.yaml'         | east/study.yaml
      """)
  void findsStudiesByGlob(String pattern, String labels) throws IOException {
    for (String folder : List.of("east", "east/deep", "west [1]", ".hidden")) {
      Files.createFile(Files.createDirectories(dir.resolve(folder)).resolve("study.yaml"));
    }
    Sweep sweep = read("studies: ['" + pattern + "', '" + pattern + "']");
    assertThat(
            sweep.region().studies().stream()
                .map(Region.Feeder::label)
                .collect(Collectors.joining(" ")))
        .isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      vray: {}                                        | line 2: unknown key 'vray'. Did you mean 'vary'?
      vary: {budgets.pole: [1, 2]}                    | line 2: unknown key 'budgets.pole'. Did you mean 'budgets.poles'?
      vary: {budgets.poles: []}                       | line 2: 'budgets.poles' has no values
      vary: {budgets.poles: [5, 5]}                   | line 2: budgets.poles has '5' twice
      vary: {costs.pole: [1, 2]}                      | --set also sets it
      vary: [1, 2]                                    | line 2: vary is not a set of keys
      set: {budgets.poles: -1}                        | line 2: budgets.poles '-1' is out of range
      hazards: {a: {speed_mph: 90}}                   | line 2: hazard 'a' has no annual_weight
      hazards: {a: {annual_weight: -1}}               | line 2: annual_weight '-1' will not do
      hazards: {a: {annual_weight: 1, speed: 90}}     | Did you mean 'hazard.speed_mph'?
      set: {hazard.gusts_mph: {10: 90, 50: 80}}       | Gusts must rise with the period
      hazards: [{annual_weight: 1}]                   | needs a name
      simulate: {years: 1}                            | line 2: simulate.years '1' will not do
      format: 2                                       | Upgrade Gridbrace
      """)
  void refusesAFaultWithItsLine(String line, String message) {
    assertThatThrownBy(() -> read("studies: [a.yaml]\n" + line, "costs.pole=1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hazards: {coast: {annual_weight: 1, gusts_mph: {10: 90, 2.5: 70}}}",
        "set: {hazard: {gusts_mph: {10: 90, 2.5: 70}}}",
        "vary: {hazard.gusts_mph: [{10: 90, 2.5: 70}, {10: 95, 50: 120}]}"
      })
  void gustsReplaceAllOfTheStudysOwn(String line) throws IOException {
    List<String> overrides = read("studies: a.yaml\n" + line).request(0).overrides();
    assertThat(
            StudyReader.read(new LocalFiles(), "../conf/creek", overrides)
                .study()
                .settings()
                .hazard())
        .isEqualTo(
            new Hazard.ReturnPeriods(
                List.of(new Hazard.DesignGust(2.5, 70), new Hazard.DesignGust(10, 90))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hazards: {coast: {annual_weight: 1, timeline.wait_hours: {45: 2, 62.5: 20}}}",
        "set: {timeline: {wait_hours: {45: 2, 62.5: 20}}}",
        "vary: {timeline.wait_hours: [{45: 2, 62.5: 20}, {50: 10}]}"
      })
  void waitsReplaceAllOfTheStudysOwn(String line) throws IOException {
    List<String> overrides = read("studies: a.yaml\n" + line).request(0).overrides();
    assertThat(
            StudyReader.read(new LocalFiles(), "../conf/gulf", overrides)
                .study()
                .settings()
                .timeline()
                .waits())
        .isEqualTo(new Waits(List.of(new Waits.Point(45, 2), new Waits.Point(62.5, 20))));
  }

  @Test
  void aScenariosGustsTakeThePlaceOfAWeibull() throws IOException {
    assertThat(
            read("studies: a.yaml\nhazards: {coast: {annual_weight: 1, gusts_mph: {300: 130, 700: 139}}}")
                .request(0)
                .overrides())
        .containsExactly("hazard.gusts_mph={300: 130, 700: 139}", "hazard.type=return-periods");
  }

  @Test
  void refusesAnEmptyGlobAndTooManyRuns() {
    String values = IntStream.range(0, 101).boxed().toList().toString();
    assertThatThrownBy(
            () ->
                read(
                    "studies: [a.yaml, 'no/*.yaml']\nvary: {costs: {pole: %1$s, crew_hour: %1$s, crew_trip: %1$s}}"
                        .formatted(values)))
        .hasMessageContainingAll("'no/*.yaml' matches no study", "1,030,301 runs");
  }

  @Test
  void warnsAtOnceOfAValueThatFailsOnlyItsOwnRuns() throws IOException {
    assertThat(read("studies: a.yaml\nvary: {budgets.poles: [5, -1]}").region().warnings())
        .singleElement()
        .asString()
        .contains("line 2", "'-1'", "will fail");
  }

  private Sweep read(String text, String... overrides) throws IOException {
    return SweepReader.read(
        new Storage(Map::of),
        Files.writeString(dir.resolve("sweep.yaml"), text).toString(),
        List.of(overrides),
        null);
  }
}
