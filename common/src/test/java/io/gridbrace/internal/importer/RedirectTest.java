package io.gridbrace.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.format.InputLimits;
import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.network.Bus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedirectTest {
  private static final String CIRCUIT = "New Circuit.c basekv=10 bus1=s\nNew Line.a s b units=km\n";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Trial run(String master) throws IOException {
    write("master.dss", master);
    return Trial.of(
        new LocalFiles(), folder.resolve("master.dss").toString(), ImportOptions.DEFAULTS);
  }

  @Test
  void followsWindowsPathsFromTheFileThatNamesThem() throws IOException {
    write("My Data/Loads.DSS", "New Load.x bus1=b kW=10\r\nredirect ..\\SHARED\\more");
    write("shared/More.dss", "New Load.y bus1=b kW=20");
    write("xy.csv", "bus,x,y\nB,-95.4,29.8\n");
    Files.writeString(
        folder.resolve("last.dss"), "New Load.z bus1=b kW=40", StandardCharsets.UTF_16);
    Trial trial =
        run(
            CIRCUIT
                + """
                Redirect "my data\\loads.dss"
                Redirect C:\\Users\\planner\\last.dss
                BusCoords XY.CSV
                BusCoords lost.csv
                """);
    assertThat(trial.loadKw()).isEqualTo(70);
    assertThat(trial.bus("b").position()).isEqualTo(new Bus.Point(-95.4, 29.8));
    assertThat(trial.notes()).contains("lost.csv");
  }

  @Test
  void compileMovesToTheCompiledFilesFolder() throws IOException {
    write("model/circuit.dss", CIRCUIT);
    write("model/places.txt", "b 29.8 -95.4");
    Trial trial = run("Compile (model/circuit.dss)\nLatLongCoords places.txt");
    assertThat(trial.bus("b").position()).isEqualTo(new Bus.Point(-95.4, 29.8));
  }

  @Test
  void refusesACycle() throws IOException {
    write("sub/a.dss", "Redirect ../MASTER.dss");
    assertThatThrownBy(() -> run(CIRCUIT + "Redirect sub/a.dss"))
        .hasMessageContainingAll("a.dss, line 1", "cycle");
  }

  @Test
  void takesRedirectsAsDeepAsTheLimitAndNoDeeper() throws IOException {
    for (int depth = 0; depth < InputLimits.REDIRECT_DEPTH; depth++) {
      write(depth + ".dss", "Redirect " + (depth + 1) + ".dss");
    }
    write(InputLimits.REDIRECT_DEPTH + ".dss", "New Load.x bus1=b kW=5");
    assertThat(run(CIRCUIT + "Redirect 1.dss").loadKw()).isEqualTo(5);
    assertThatThrownBy(() -> run(CIRCUIT + "Redirect 0.dss")).hasMessageContaining("nested");
  }

  @Test
  void refusesRedirectsThatMultiply() throws IOException {
    for (int depth = 0; depth < 20; depth++) {
      write(depth + ".dss", ("Redirect " + (depth + 1) + ".dss\n").repeat(10));
    }
    write("20.dss", "");
    assertThatThrownBy(() -> run(CIRCUIT + "Redirect 0.dss"))
        .hasMessageContaining("10,000 redirects");
  }
}
