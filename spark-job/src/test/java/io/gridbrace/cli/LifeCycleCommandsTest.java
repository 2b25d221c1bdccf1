package io.gridbrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifeCycleCommandsTest {
  @TempDir static Path dir;
  private static Path study;
  private static Path planned;

  @BeforeAll
  static void planOnTwoCores() throws IOException {
    study = SmallFeeder.withLaterals(dir.resolve("feeder"));
    Files.writeString(
        study,
        """
        name: Small
        network: .
        objective: life-cycle
        economics: {years: 4}
        budgets: {dollars: 12000, uncertainty_bits: 8}
        measures:
          renew: {kind: pole, cost: 3000}
          fuse: {kind: fuse, cost: 500}
        model: {isolation: devices}
        """);
    planned = dir.resolve("planned");
    Ran.of("plan", study, "--out", planned, "--master", "local[2]").expect(0);
  }

  @Test
  void stoppedOnOneCoreAndResumedItGivesTheUnbrokenResultOfTwo() throws IOException {
    Path out = dir.resolve("stopped");
    Object[] command = {"plan", study, "--out", out, "--master", "local[1]"};
    assertThat(Ran.signalled("INT", "round 2", command).expect(0).err()).contains("Stopped early");
    assertThat(SmallFeeder.json(out.resolve("result.json")).get("stopped_early").asBoolean())
        .isTrue();
    assertThat(Ran.of(command).expect(0).err()).contains("Resuming with");
    assertThat(SmallFeeder.outsideRun(out))
        .containsKey("projects.csv")
        .isEqualTo(SmallFeeder.outsideRun(planned));
    assertThat(out.resolve("report.html")).hasSameBinaryContentAs(planned.resolve("report.html"));
    assertThat(out.resolve(".gridbrace/checkpoints")).isEmptyDirectory();
  }

  @Test
  void evaluateGivesThePlanItsOwnValue() throws IOException {
    Path out = dir.resolve("evaluated");
    Ran.of("evaluate", study, "--plan", planned.resolve("plan.csv"), "--out", out).expect(0);
    JsonNode plan = SmallFeeder.json(planned.resolve("result.json"));
    JsonNode again = SmallFeeder.json(out.resolve("result.json"));
    assertThat(plan.at("/value/net_benefit/mean").asDouble()).isPositive();
    assertThat(again.get("command").asText()).isEqualTo("evaluate");
    for (String key : List.of("/plan", "/outcome", "/value/net_benefit", "/value/first_year")) {
      assertThat(again.at(key)).isNotEmpty().isEqualTo(plan.at(key));
    }
  }

  @Test
  void aKnownDamageIsPricedAndNotValued() throws IOException {
    Path out = dir.resolve("damaged");
    Path damage = Files.writeString(dir.resolve("damage.csv"), "line\nL3\n");
    Ran ran =
        Ran.of(
                "evaluate",
                study,
                "--plan",
                planned.resolve("plan.csv"),
                "--damage",
                damage,
                "--out",
                out)
            .expect(0);
    assertThat(ran.out()).contains("This plan buys", "fuse", "the given damage costs");
    assertThat(SmallFeeder.json(out.resolve("result.json")).has("value")).isFalse();
  }

  @Test
  void aSweepCarriesEachRunsValue() throws IOException {
    Path sweep = Files.writeString(dir.resolve("sweep.yaml"), "studies: [feeder/study.yaml]\n");
    Path out = dir.resolve("swept");
    assertThat(Ran.of("sweep", sweep, "--out", out).expect(0).out()).contains("pays best on");
    String net =
        SmallFeeder.json(planned.resolve("result.json"))
            .at("/value/net_benefit/mean")
            .decimalValue()
            .stripTrailingZeros()
            .toPlainString();
    assertThat(out.resolve("summary.csv")).content().contains(",spent,net_benefit,", net);
    assertThat(out.resolve("regional.csv")).content().contains(",benefit_cost_ratio,", net);
  }

  @Test
  void checkDescribesWhatMayBeBought() {
    assertThat(Ran.of("check", study).expect(0).out())
        .contains(
            "life-cycle",
            "4 years, discounted at 7% a year",
            "at most $12,000",
            "fuse: a fuse, $500");
  }

  @Test
  void polesWithoutABuildAreRefusedBeforeTheFolderIsMade() throws IOException {
    Path poles =
        Files.writeString(
            dir.resolve("bare.csv"),
            "pole,line,failure_probability,replaced_failure_probability\nP,L1,0.1,0.01\n");
    Path out = dir.resolve("refused");
    for (String command : List.of("plan", "evaluate", "compare")) {
      assertThat(Ran.of(command, study, "--set", "poles=" + poles, "--out", out).expect(2).err())
          .contains("Cannot value a plan over its life");
    }
    assertThat(out).doesNotExist();
  }
}
