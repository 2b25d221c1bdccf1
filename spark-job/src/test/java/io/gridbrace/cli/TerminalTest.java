package io.gridbrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.report.text.Summary;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TerminalTest {
  @Test
  void repeatsTheCurrentStepThroughASilenceUntilTheSummary() throws InterruptedException {
    CountDownLatch lines = new CountDownLatch(3);
    StringWriter err =
        new StringWriter() {
          @Override
          public void flush() {
            lines.countDown();
          }
        };
    Terminal terminal =
        new Terminal(
            new PrintWriter(new StringWriter()), new PrintWriter(err), Duration.ofMillis(20));
    synchronized (terminal) {
      terminal.progress("Valuing: 10% done, about 9 s left");
      terminal.progress("Valuing: 20% done, about 8 s left");
    }
    assertThat(lines.await(1, TimeUnit.MINUTES)).isTrue();
    terminal.summary("Done");
    String said = err.toString();
    assertThat(said.lines().skip(1))
        .hasSizeGreaterThan(1)
        .allMatch(line -> line.matches("Valuing: 20% done \\(still working, .+ so far\\)"));
    Thread.sleep(100);
    assertThat(err).hasToString(said);
  }

  @Test
  void aWarningThatTheSummaryEndsWithIsNotSaidOnTheOtherStream() {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    new Terminal(new PrintWriter(out), new PrintWriter(err))
        .result(new Summary("Plan").end(List.of("Grave\tone.")), List.of("Grave\tone.", "Grave"));
    assertThat(out.toString()).contains("Warning: Grave one.");
    assertThat(err.toString().lines()).containsExactly("warning: Grave");
  }
}
