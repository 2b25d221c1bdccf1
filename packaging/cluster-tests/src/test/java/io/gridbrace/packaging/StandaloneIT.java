package io.gridbrace.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A master, a worker and two executors, each in a JVM of its own. */
class StandaloneIT {
  private static final Pattern ADDRESS =
      Pattern.compile("master at (spark://127\\.0\\.0\\.1:\\d+)\\s");

  private static Installation installed;
  private static Program master;
  private static Program worker;
  private static String url;

  @BeforeAll
  static void startCluster() throws Exception {
    installed = Installation.get();
    master = daemon("master.Master");
    master.await("its address", () -> ADDRESS.matcher(master.output()).find());
    url = ADDRESS.matcher(master.output()).results().findFirst().orElseThrow().group(1);
    String work = installed.root.resolve("work").toString();
    worker = daemon("worker.Worker", "--cores", "2", "--memory", "2g", "--work-dir", work, url);
    master.await("the worker", () -> master.output().contains("Registering worker"));
  }

  private static Program daemon(String name, String... arguments) throws IOException {
    List<String> command =
        Program.java(
            Installation.SPARK.resolve("jars") + File.separator + "*",
            "-Dspark.master.rest.enabled=false",
            "-Dspark.worker.timeout=600",
            "org.apache.spark.deploy." + name,
            "--host",
            "127.0.0.1",
            "--port",
            "0",
            "--webui-port",
            "0");
    return new Program(
        name,
        installed.root,
        installed.sparkEnvironment(),
        Installation.join(command, List.of(arguments)));
  }

  @AfterAll
  static void stopCluster() {
    Stream.of(worker, master).filter(Objects::nonNull).forEach(Program::close);
  }

  @Test
  void aSweepGivesTheLocalResultAndTheLicenceReachesTheExecutors() throws Exception {
    String output = submit(installed.gurobiStandIns(), installed.sweep("standalone")).endsWith(0);

    assertThat(installed.result("standalone")).isEqualTo(installed.localResult(installed::sweep));
    assertThat(output + master.output() + worker.output()).doesNotContain(Installation.SECRET);
    assertThat(installed.root.resolve("work"))
        .isDirectoryRecursivelyContaining("glob:**/app-*/[0-9]*/gurobi.lic")
        .isDirectoryRecursivelyContaining("glob:**/app-*/[0-9]*/gurobi.jar");
  }

  @Test
  void aKilledExecutorCostsOnlyTime() throws Exception {
    try (Program driver = submit(Map.of(), installed.plan("executor"))) {
      driver.await("a checkpoint", () -> checkpoints("executor") > 0);
      // All of them, so that the one with the work and the caches is certainly hit.
      worker.children().forEach(ProcessHandle::destroyForcibly);

      assertThat(driver.endsWith(0)).contains("Lost executor");
    }
    assertThat(installed.result("executor")).isEqualTo(installed.localResult(installed::plan));
  }

  @Test
  void aKilledDriverResumes() throws Exception {
    try (Program driver = submit(Map.of(), installed.plan("driver"))) {
      // Of two, the first is whole.
      driver.await("two checkpoints", () -> checkpoints("driver") > 1);
    }
    assertThat(installed.root.resolve("driver/_SUCCESS")).doesNotExist();

    assertThat(submit(Map.of(), installed.plan("driver")).endsWith(0)).contains("Resuming from");
    assertThat(installed.result("driver")).isEqualTo(installed.localResult(installed::plan));
  }

  private static Program submit(Map<String, String> more, List<String> command) throws IOException {
    Map<String, String> environment = new HashMap<>(more);
    environment.put("SPARK_MASTER_URL", url);
    return installed.deploy(
        "submit-standalone.sh",
        environment,
        Installation.join(Installation.SMALL, List.of("--"), command));
  }

  private static int checkpoints(String out) {
    String[] names = installed.root.resolve(out + "/.gridbrace/checkpoints").toFile().list();
    return names == null ? 0 : names.length;
  }
}
