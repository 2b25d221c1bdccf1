package io.gridbrace.cli;

import io.gridbrace.internal.report.text.Summary;
import io.gridbrace.internal.work.Durations;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The summary goes to standard output; all else goes to standard error. Thread-safe. */
final class Terminal {
  private static final long PROGRESS_NANOS = Duration.ofSeconds(2).toNanos();
  private static final Duration MAX_SILENCE = Duration.ofSeconds(15);
  private static final int MAX_KINDS = 30;

  private final PrintWriter out;
  private final PrintWriter err;
  private final Set<String> warned = new HashSet<>();
  private final Set<String> kinds = new HashSet<>();
  private final long started = System.nanoTime();
  private final long maxSilenceNanos;
  private long lastProgress = started;

  /** What the run last said that it was doing; null before it begins and once it has ended. */
  private @Nullable String step;

  Terminal(PrintWriter out, PrintWriter err) {
    this(out, err, MAX_SILENCE);
  }

  Terminal(PrintWriter out, PrintWriter err, Duration maxSilence) {
    maxSilenceNanos = maxSilence.toNanos();
    this.out = out;
    this.err = err;
  }

  synchronized void summary(String text) {
    endProgress();
    print(out, text.stripTrailing());
  }

  /** A summary ends with the gravest warnings, so only the others go to standard error. */
  synchronized void result(String summary, List<String> warnings) {
    warn(Summary.notIn(summary, warnings));
    summary(summary);
  }

  synchronized void note(String text) {
    print(err, text);
  }

  /** Says each warning once. */
  synchronized void warn(List<String> warnings) {
    warnings.stream().filter(warned::add).forEach(warning -> note("warning: " + warning));
  }

  /**
   * Says how far a run is, unless it has just done so. The first line of each kind always shows.
   */
  synchronized void progress(String text) {
    boolean isNew = kinds.size() < MAX_KINDS && kinds.add(text.replaceAll("[^\\p{L}]", ""));
    if (isNew || System.nanoTime() - lastProgress >= PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      note(text);
    }
    if (step == null) {
      beatLater();
    }
    step = text;
  }

  synchronized void endProgress() {
    step = null;
  }

  /** Repeats the step after a silence, so that a long one does not look like a hang. */
  private synchronized void beat() {
    if (step == null) {
      return;
    }
    if (System.nanoTime() - lastProgress >= maxSilenceNanos) {
      lastProgress = System.nanoTime();
      // The step's own estimate of the time left is stale by now.
      note(
          step.replaceFirst(", (about|at most) [^,]* left[^,]*$", "")
              + " (still working, "
              + Durations.of((lastProgress - started) / 1e9)
              + " so far)");
    }
    beatLater();
  }

  private void beatLater() {
    long nanos = lastProgress + maxSilenceNanos - System.nanoTime();
    CompletableFuture.delayedExecutor(nanos, TimeUnit.NANOSECONDS).execute(this::beat);
  }

  /** Text from a user's file must not reach the terminal as a control sequence. */
  private static void print(PrintWriter to, String text) {
    to.println(text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
    to.flush();
  }
}
