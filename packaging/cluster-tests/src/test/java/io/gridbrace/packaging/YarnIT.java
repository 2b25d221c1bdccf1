package io.gridbrace.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.Test;

class YarnIT {
  @Test
  void aSweepInClusterModeOnHdfsGivesTheLocalResultAndOneWithAFailedRunIsDoneOnce()
      throws Exception {
    Installation installed = Installation.get();
    Path folder = Files.createDirectories(installed.root.resolve("hadoop"));
    Path site = Files.createDirectories(folder.resolve("site"));
    List<String> command =
        Program.java(
            System.getProperty("java.class.path"), MiniHadoop.class.getName(), site.toString());
    try (Program hadoop = new Program("hadoop", folder, Map.of(), command)) {
      hadoop.await("its start", () -> hadoop.output().contains(MiniHadoop.READY));
      Configuration settings = new Configuration();
      settings.addResource(path(site.resolve("core-site.xml").toUri()));
      try (FileSystem hdfs = FileSystem.newInstance(settings)) {
        Files.writeString(
            installed.root.resolve("in/faulty.yaml"),
            """
            studies: [paper.yaml, missing.yaml]
            set: {budgets.uncertainty_bits: 4, search.generations: 2}
            """);
        hdfs.copyFromLocalFile(path(installed.root.resolve("in").toUri()), path("/in"));

        String output =
            submit(
                installed,
                site,
                folder,
                0,
                "sweep",
                "hdfs:///in/sweep.yaml",
                "--out",
                "hdfs:///out");

        hdfs.copyToLocalFile(
            false, path("/out"), path(installed.root.resolve("yarn").toUri()), true);
        assertThat(output + logs(folder, "std(out|err)")).doesNotContain(Installation.SECRET);

        // YARN makes a second attempt after any failure, which must not do the sweep again.
        assertThat(
                submit(
                    installed,
                    site,
                    folder,
                    1,
                    "sweep",
                    "hdfs:///in/faulty.yaml",
                    "--out",
                    "hdfs:///faulty",
                    "--fresh"))
            .contains("failed 2 times", "Gridbrace ended with status 3");
        assertThat(logs(folder, "stderr")).containsOnlyOnce("[2/2]");

        // It needs no Spark, but YARN fails a driver that starts none.
        submit(installed, site, folder, 0, "check", "hdfs:///in/paper.yaml");
        assertThat(logs(folder, "stdout")).contains("Objective");
      }
    }
    assertThat(installed.result("yarn")).isEqualTo(installed.localResult(installed::sweep));
    assertThat(logs(folder, "launch_container.sh"))
        .contains(
            "ApplicationMaster",
            "YarnCoarseGrainedExecutorBackend",
            "GRB_LICENSE_FILE=\"./gurobi.lic\"")
        .containsPattern("ln -sf .* \"gurobi.lic\"");
  }

  private static String submit(
      Installation installed, Path site, Path folder, int status, String... command)
      throws Exception {
    Map<String, String> environment = installed.gurobiStandIns();
    environment.put("HADOOP_CONF_DIR", site.toString());
    List<String> options = new ArrayList<>(Installation.SMALL);
    options.addAll(
        Installation.conf(
            "spark.yarn.jars=local:" + Installation.SPARK.resolve("jars") + "/*",
            "spark.executor.instances=2"));
    for (String role : List.of("spark.yarn.appMasterEnv.", "spark.executorEnv.")) {
      options.addAll(
          Installation.conf(
              role + "SPARK_LOCAL_IP=127.0.0.1",
              role + "SPARK_LOCAL_HOSTNAME=127.0.0.1",
              role + "JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1"));
    }
    options.addAll(Installation.join(List.of("--"), List.of(command)));
    try {
      return installed.deploy("submit-yarn.sh", environment, options).endsWith(status);
    } finally {
      Files.writeString(Path.of("target/logs/yarn-containers.log"), logs(folder, "std(out|err)"));
    }
  }

  /** YARN deletes files meanwhile, so this keeps out of the containers' own folders. */
  private static String logs(Path folder, String names) throws IOException {
    StringBuilder all = new StringBuilder();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (file.getName().matches(names)) {
        all.append(Files.readString(file.toPath()));
      } else if (!file.getName().contains("-localDir-")) {
        all.append(logs(file.toPath(), names));
      }
    }
    return all.toString();
  }

  private static org.apache.hadoop.fs.Path path(Object location) {
    return new org.apache.hadoop.fs.Path(location.toString());
  }
}
