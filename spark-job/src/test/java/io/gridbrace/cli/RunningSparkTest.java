package io.gridbrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.spark.Cluster;
import io.gridbrace.internal.spark.Master;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A platform such as Databricks starts Spark in its own way, and then calls the main class. */
class RunningSparkTest {
  @TempDir Path dir;

  @Test
  void aCommandJoinsItAndLeavesItAsItWas() throws IOException {
    String study = SmallFeeder.write(dir.resolve("in"));
    Ran.of("plan", study, "--out", dir.resolve("alone")).expect(0);
    SparkConf conf =
        new SparkConf(false)
            .setMaster("local[2]")
            .setAppName("host")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.default.parallelism", "200")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.kryo.referenceTracking", "false");

    try (JavaSparkContext host = new JavaSparkContext(conf)) {
      host.setJobDescription("the host's own");
      host.hadoopConfiguration().set("fs.driver.impl", DriversDisk.class.getName());
      host.hadoopConfiguration().setBoolean("fs.driver.impl.disable.cache", true);
      Main.main(new String[] {"plan", study, "--out", "driver://" + dir + "/joined"});
      assertThatThrownBy(() -> Main.main(new String[] {"check", dir + "/missing.yaml"}))
          .hasMessageContainingAll("status 2", "missing.yaml");
      try (Cluster cluster = Cluster.start(Master.of(null), "test")) {
        assertThat(cluster.cores()).isEqualTo(2);
      }

      assertThat(host.statusTracker().getJobIdsForGroup(null)).isNotEmpty();
      assertThat(host.getLocalProperty("spark.job.description")).isEqualTo("the host's own");
      assertThat(host.parallelize(List.of(1, 2, 3), 1).count()).isEqualTo(3);
    }
    assertThat(SmallFeeder.outsideRun(dir.resolve("joined")))
        .isEqualTo(SmallFeeder.outsideRun(dir.resolve("alone")));
  }
}
