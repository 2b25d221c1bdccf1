package io.gridbrace.cli;

import io.gridbrace.internal.solver.SolverChoice;
import io.gridbrace.internal.solver.Solvers;
import io.gridbrace.internal.spark.Cluster;
import io.gridbrace.internal.spark.Master;
import io.gridbrace.internal.spark.RunningSpark;
import io.gridbrace.internal.spark.SparkSettings;
import io.gridbrace.internal.storage.Inputs;
import io.gridbrace.internal.storage.Lease;
import io.gridbrace.internal.storage.Locations;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What the commands of one invocation share. */
final class Session implements AutoCloseable {
  /** Wrappers such as timeout send one signal twice: to the process, and to its group. */
  private static final long ECHO_NANOS = Duration.ofMillis(200).toNanos();

  private final Terminal terminal;
  private final Storage storage =
      new Storage(RunningSpark.exists() ? RunningSpark::hadoop : SparkSettings::hadoop);
  private final Inputs inputs = new Inputs(storage);
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final long started = System.nanoTime();
  private @Nullable CompletableFuture<Cluster> cluster;
  private volatile boolean stoppable;
  private volatile @Nullable String signal;
  private long signalled;

  Session(Terminal terminal) {
    this.terminal = terminal;
  }

  Terminal terminal() {
    return terminal;
  }

  Storage storage() {
    return storage;
  }

  /** Every input is read through this, so that no output can overwrite one. */
  Inputs inputs() {
    return inputs;
  }

  double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /**
   * Takes the output folder until the command ends. Call it once the inputs are known to be good.
   */
  ResultFolder folder(OutputOptions out) throws IOException {
    return ResultFolder.open(storage, out.folder, claim(out));
  }

  Lease.Claim claim(OutputOptions out) throws IOException {
    if (SparkSettings.isInYarnContainer() && !Locations.isUri(out.folder)) {
      throw new InputException(
          "--out '%s' would be on whichever node runs the driver. Give a URI, such as hdfs:///plans."
              .formatted(out.folder));
    }
    Lease lease = Lease.take(storage, out.folder);
    closers.push(lease::close);
    return lease.claim();
  }

  /** Fails if the solver cannot be had, and says which one {@code auto} took. */
  void chooseSolver(RunOptions run) {
    String name = Solvers.open(run.solver).name();
    if (run.solver == SolverChoice.AUTO) {
      terminal.note("Solver: " + name + ", chosen by --solver auto.");
    }
  }

  /** Starts Spark in the background, if it has not been started. */
  void startSpark(Master master, String name) {
    if (cluster == null) {
      if (RunningSpark.exists()) {
        terminal.note("Using the Spark that is running here already, on " + master.url() + ".");
      }
      CompletableFuture<Cluster> starting =
          CompletableFuture.supplyAsync(
              () -> Cluster.start(master, "Gridbrace " + name),
              task -> new Thread(task, "gridbrace-start").start());
      closers.push(() -> starting.thenAccept(Cluster::close).exceptionally(failed -> null).join());
      cluster = starting;
    }
  }

  /** Waits for the Spark that was started. */
  Cluster cluster() throws IOException {
    Cluster ready = Objects.requireNonNull(cluster).join();
    ready.awaitExecutors(terminal::note, this::stopRequested);
    return ready;
  }

  /** From now on a first signal asks the command to stop, where before it ended the JVM. */
  void stopOnSignal() {
    stoppable = true;
  }

  /** From now on a signal ends the JVM at once. */
  void quitOnSignal() {
    stoppable = false;
  }

  boolean stopRequested() {
    return signal != null;
  }

  /** Whether the request came from a scheduler, which must not take the run for done. */
  boolean wasTerminated() {
    return "TERM".equals(signal);
  }

  /** Takes a signal, and says whether the JVM is to end at once. */
  synchronized boolean endsOn(String name) {
    if (!stoppable || signal != null) {
      return !stoppable || System.nanoTime() - signalled > ECHO_NANOS;
    }
    signal = name;
    signalled = System.nanoTime();
    terminal.note("Stopping, to write the best found so far. Press Ctrl-C again to quit at once.");
    return false;
  }

  @Override
  public void close() {
    terminal.endProgress();
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
