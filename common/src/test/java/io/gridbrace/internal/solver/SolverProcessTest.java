package io.gridbrace.internal.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gridbrace.internal.study.InputException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a JVM of its own can show: native output, signals, and missing jars. */
@DisabledOnOs(OS.WINDOWS)
class SolverProcessTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String ANY_JAR = ".*/gurobi-[^/]*\\.jar";
  private static final String FULL_JAR = ".*/gurobi-[\\d.]+\\.jar";

  @TempDir Path temp;
  private Process child;

  @AfterEach
  void end() {
    if (child != null) {
      child.destroyForcibly();
    }
  }

  @Test
  void namesTheMissingJar() throws IOException {
    assertThat(askForGurobi(entry -> entry.matches(ANY_JAR) ? temp.toString() : entry))
        .contains("Set GUROBI_JAR", "auto: scip");
  }

  @Test
  void namesTheMissingNativeLibraries() throws IOException {
    assertThat(
            askForGurobi(
                entry ->
                    entry.matches(FULL_JAR) ? entry.replaceFirst("\\.jar$", "-core.jar") : entry))
        .contains("not its native libraries", "auto: scip");
  }

  @Test
  void namesTheMissingLicence() throws IOException {
    assumeTrue(entries().anyMatch(entry -> entry.matches(FULL_JAR)), "-Dquick leaves Gurobi out");

    assertThat(askForGurobi(entry -> entry))
        .contains("error 10009", "GRB_LICENSE_FILE", "auto: scip")
        .hasLineCount(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SCIP", "CBC", "HIGHS"})
  void isSilentLeavesNoFilesAndLetsCtrlCThrough(String choice) throws Exception {
    start(Solve.class, entry -> entry, choice);
    BufferedReader output = child.inputReader(UTF_8);
    assertThat(output.readLine()).isEqualTo("solving");
    assertThat(temp).isEmptyDirectory();
    // A job started in the background inherits an ignored SIGINT, and the JVM leaves it so.
    assumeTrue(output.readLine().equals("catches SIGINT"));

    new ProcessBuilder("sh", "-c", "kill -INT " + child.pid()).start().waitFor();

    assertThat(child.waitFor(2, TimeUnit.MINUTES)).isTrue();
    assertThat(child.exitValue()).isEqualTo(130);
    assertThat(output.readLine()).isNull();
  }

  private String askForGurobi(UnaryOperator<String> swap) throws IOException {
    start(AskForGurobi.class, swap, "");
    return new String(child.getInputStream().readAllBytes(), UTF_8);
  }

  private void start(Class<?> main, UnaryOperator<String> swap, String argument)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temp,
            "-cp",
            entries().map(swap).collect(Collectors.joining(File.pathSeparator)),
            main.getName(),
            argument);
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of("LD_LIBRARY_PATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("GRB_LICENSE_FILE", temp.resolve("absent.lic").toString());
    child = builder.redirectErrorStream(true).start();
  }

  private static Stream<String> entries() {
    return Arrays.stream(CLASS_PATH.split(File.pathSeparator));
  }

  static final class AskForGurobi {
    public static void main(String[] arguments) {
      try {
        Solvers.open(SolverChoice.GUROBI);
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
      System.out.println("auto: " + Solvers.open(SolverChoice.AUTO).name());
    }
  }

  static final class Solve {
    public static void main(String[] arguments) throws Exception {
      Solver solver = Solvers.open(SolverChoice.valueOf(arguments[0]));
      solver.solve(Models.marketSplit(2, 8, 1), Limits.NONE);
      solver.solve(Models.hard(), Limits.ofSeconds(0.05));
      boolean ignored = ignoresSigint();
      new Thread(() -> solver.solve(Models.hard(), Limits.ofSeconds(300))).start();
      Thread.sleep(500);
      System.out.println("solving");
      System.out.println(ignored ? "ignores SIGINT" : "catches SIGINT");
    }

    private static boolean ignoresSigint() throws Exception {
      return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    }
  }
}
