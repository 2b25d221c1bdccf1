package io.gridbrace.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.study.InputException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
  @Test
  void theDefaultParallelismIsNotTakenForTheCores() {
    System.setProperty(Configurer.PARALLELISM, "200");
    try (Cluster cluster = Cluster.start(new Master("local[3]"), "test")) {
      assertThat(cluster.cores()).isEqualTo(3);
    } finally {
      System.clearProperty(Configurer.PARALLELISM);
    }
  }

  @Test
  void theWaitForExecutorsEndsOnlyAfterAnUnbrokenSpellWithoutOne() {
    AtomicLong nanos = new AtomicLong();
    ExecutorWait wait = new ExecutorWait("yarn", Duration.ofNanos(10), nanos::get);
    nanos.set(9);
    wait.served();
    nanos.set(18);
    wait.unserved();
    assertThat(wait.isOver()).isFalse();

    nanos.set(20);
    assertThatThrownBy(wait::unserved)
        .isInstanceOf(CancellationException.class)
        .hasMessageContainingAll("yarn", ExecutorWait.SETTING);
    assertThat(wait.isOver()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"soon", "0", "-5s", ""})
  void refusesATimeoutThatIsNoTime(String text) {
    assertThatThrownBy(
            () -> ExecutorWait.limit(new SparkConf(false).set(ExecutorWait.SETTING, text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(ExecutorWait.SETTING);
  }
}
