package io.gridbrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  @TempDir Path dir;

  @Test
  void aPlanGivesTheSameBytesOnOneCoreAndTwoAndMeetsTheSameStormsAsNoPlan() throws IOException {
    String study = SmallFeeder.write(dir.resolve("feeder"));
    Path plan = Files.writeString(dir.resolve("plan.csv"), "line,poles\nL1,4\nL2,4\n");
    Path one = dir.resolve("one");
    Path two = dir.resolve("two");
    Path bare = dir.resolve("bare");
    Ran ran =
        Ran.of(
                "simulate",
                study,
                "--plan",
                plan,
                "--years",
                1000,
                "--out",
                one,
                "--master",
                "local[1]")
            .expect(0);
    Ran.of("simulate", study, "--plan", plan, "--years", 1000, "--out", two, "--master", "local[2]")
        .expect(0);
    Ran.of("simulate", study, "--years", 1000, "--out", bare).expect(0);

    assertThat(ran.out()).contains("Replacing 8 poles", "saves");
    assertThat(SmallFeeder.outsideRun(one)).isEqualTo(SmallFeeder.outsideRun(two));
    JsonNode planned = SmallFeeder.json(one.resolve("simulation.json"));
    JsonNode unplanned = SmallFeeder.json(bare.resolve("simulation.json"));
    assertThat(planned.at("/years").asInt()).isEqualTo(1000);
    assertThat(planned.at("/without_hardening/annual_cost"))
        .isEqualTo(unplanned.at("/annual_cost"));
    assertThat(planned.at("/annual_cost/mean").asDouble())
        .isPositive()
        .isLessThan(unplanned.at("/annual_cost/mean").asDouble());
    assertThat(unplanned.at("/worst_case/share_of_years_dearer/mean").asDouble()).isPositive();
    assertThat(one.resolve("report.html")).exists();
  }

  @Test
  void ownProbabilitiesAloneAreRefusedBeforeAnythingIsWritten() throws IOException {
    String study = SmallFeeder.write(dir);
    Files.writeString(
        dir.resolve("poles.csv"),
        "pole,line,failure_probability,replaced_failure_probability\nP1,L1,0.02,0.001\n");
    Ran ran = Ran.of("simulate", study, "--years", 100, "--out", dir.resolve("out")).expect(2);
    assertThat(ran.err()).contains("P1", "no fragility inputs", "age_years");
    assertThat(dir.resolve("out")).doesNotExist();
  }
}
