package io.gridbrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int importFeeder(String... options) {
    List<String> args = new ArrayList<>(List.of("import", folder + "/Master.dss"));
    args.addAll(List.of("--out", folder + "/study"));
    args.addAll(List.of(options));
    return Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
  }

  @Test
  void writesAStudyAndLosesNothingThatWasThere() throws IOException {
    Files.createDirectory(folder.resolve("My Data"));
    Files.writeString(
        folder.resolve("Master.dss"),
        "New Circuit.c basekv=12.47 bus1=s\nRedirect \"my data\\a.dss\"");
    Files.writeString(folder.resolve("My Data/A.dss"), "Redirect ..\\b.dss\nNew Load.x 3 b kW=250");
    Files.writeString(folder.resolve("b.dss"), "New Line.a s b units=km");

    assertThat(importFeeder("--set", "budgets.poles=7")).as(err.toString()).isZero();
    assertThat(out.toString()).contains("250 kW of load", "study.yaml");
    assertThat(err.toString()).contains("warning: The poles are synthetic");
    Study study = StudyReader.read(new LocalFiles(), folder + "/study", List.of()).study();
    assertThat(study.settings().budgets().poles()).isEqualTo(7);

    String poles = Files.readString(folder.resolve("study/poles.csv"));
    assertThat(importFeeder("--seed", "2")).isZero();
    assertThat(folder.resolve("study/poles.csv.bak")).hasContent(poles);

    String second = Files.readString(folder.resolve("study/poles.csv"));
    Files.writeString(folder.resolve("b.dss"), "Redirect master.dss");
    assertThat(importFeeder()).isEqualTo(2);
    assertThat(err.toString()).contains("b.dss, line 1", "cycle");
    assertThat(folder.resolve("study/poles.csv")).hasContent(second);
  }
}
