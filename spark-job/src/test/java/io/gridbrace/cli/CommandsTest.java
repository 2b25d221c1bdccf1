package io.gridbrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir static Path dir;
  private static String study;
  private static Path planned;
  private static Ran first;

  @BeforeAll
  static void planOnTwoCores() throws IOException {
    study = SmallFeeder.write(dir.resolve("feeder: [1]"));
    planned = dir.resolve("out 12:30");
    first = Ran.of("plan", study, "--out", planned, "--master", "local[2]").expect(0);
  }

  @Test
  void planWritesItsFilesAndSaysWhichSolverItTook() throws IOException {
    JsonNode result = SmallFeeder.json(planned.resolve("result.json"));
    assertThat(planned.toFile().list())
        .contains("_SUCCESS", "plan.csv", "lines.csv", "timeline.csv", "history.csv")
        .noneMatch(name -> name.endsWith(".crc"));
    assertThat(result.at("/plan/poles_replaced").asInt()).isBetween(1, 6);
    assertThat(first.err()).contains("Solver: " + result.at("/run/solver").asText());
    assertThat(first.out()).contains("Small").doesNotContain("Generation");
  }

  @Test
  void aFinishedRunIsSkippedAndItsSummaryPrintedAgain() throws IOException {
    String before = Files.readString(planned.resolve("result.json"));
    Ran again = Ran.of("plan", study, "--out", planned).expect(0);
    assertThat(again.out()).isEqualTo(first.out());
    assertThat(again.err()).contains("holds this result already");
    assertThat(planned.resolve("result.json")).hasContent(before);
  }

  @Test
  void stoppedOnOneCoreAndResumedItGivesTheUnbrokenResultOfTwo() throws IOException {
    Path out = dir.resolve("stopped");
    Object[] command = {"plan", study, "--out", out, "--master", "local[1]"};

    assertThat(Ran.signalled("INT", "Generation", command).expect(0).err())
        .contains("Stopped early");
    assertThat(SmallFeeder.json(out.resolve("result.json")).findValue("stopped_early").asBoolean())
        .isTrue();

    assertThat(Ran.of(command).expect(0).err()).contains("Resuming from the checkpoint");
    assertThat(SmallFeeder.outsideRun(out)).isEqualTo(SmallFeeder.outsideRun(planned));
    assertThat(out.resolve(".gridbrace/checkpoints")).isEmptyDirectory();
  }

  @Test
  void evaluateAgreesWithPlanAndNoticesAChangedInput() throws IOException {
    Path out = dir.resolve("evaluated");
    Path plan = Files.copy(planned.resolve("plan.csv"), dir.resolve("my plan.csv"));
    Ran.of("evaluate", study, "--plan", plan, "--out", out).expect(0);
    assertThat(cost(out, "outcome")).isEqualTo(cost(planned, "outcome"));

    Files.writeString(plan, "line,poles\nL1,0\n");
    Ran.of("evaluate", study, "--plan", plan, "--out", out).expect(0);
    assertThat(cost(out, "outcome")).isEqualTo(cost(planned, "without_hardening"));
  }

  @Test
  void compareAddsAnAnnualCostToEveryRow() throws IOException {
    Path out = dir.resolve("compared");
    Ran.of("compare", study, "--years", 200, "--out", out).expect(0);
    assertThat(SmallFeeder.json(out.resolve("comparison.json")).get("policies"))
        .hasSizeGreaterThan(5)
        .allMatch(row -> row.at("/annual_cost/mean").asDouble() > 0);
  }

  @Test
  void checkDescribesAStudyAndWarnsOfLoadShedWithNothingBroken() throws IOException {
    Path weak = dir.resolve("weak");
    SmallFeeder.write(weak);
    Files.writeString(
        weak.resolve("sources.csv"), "bus,kind,p_max_kw,q_max_kvar\nB0,substation,900,900\n");
    Ran ran = Ran.of("check", weak).expect(0);
    assertThat(ran.out()).contains("Small");
    assertThat(ran.err()).contains("warning:", "capacity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      plan STUDY --out OUT --set budgets.pole=3        | Did you mean 'budgets.poles'?
      plan STUDY --out OUT --set budgets.poles=-3      | '-3' is out of range
      plan STUDY --out OUT --master local[0]           | is not a Spark master
      plan STUDY --out OUT --master yarn               | needs spark-submit
      plan STUDY --out OUT --engine quick              | --engine
      plan STUDY --out STUDY                           | is not a folder
      plan STUDY --out STUDY/..                        | lines.csv is an input
      plan STUDY                                       | --out
      plan missing.yaml --out OUT                      | missing.yaml: there is no such file
      evaluate STUDY --plan OUT/plan.csv --out OUT     | plan.csv is an input
      evaluate STUDY --damage OUT/none.csv --out OUT   | none.csv: there is no such file
      compare STUDY --years 0 --out OUT                | Cannot simulate 0 years
      sweep STUDY --out OUT                            | this is a study
      plna STUDY                                       | Did you mean
      """)
  void badInputExitsWith2AndLeavesTheEarlierResult(String command, String message)
      throws IOException {
    Map<String, String> before = SmallFeeder.outsideRun(planned);
    Ran ran =
        Ran.of(
                Arrays.stream(command.split(" "))
                    .map(word -> word.replace("STUDY", study).replace("OUT", planned.toString()))
                    .toArray())
            .expect(2);
    assertThat(ran.err()).contains(message);
    assertThat(ran.out()).isEmpty();
    assertThat(SmallFeeder.outsideRun(planned)).isEqualTo(before);
    assertThat(planned.resolve("_SUCCESS")).exists();
  }

  private static JsonNode cost(Path folder, String part) throws IOException {
    return SmallFeeder.json(folder.resolve("result.json")).get(part).get("cost");
  }
}
