package io.gridbrace.internal.spark;

import io.gridbrace.internal.solver.SolverException;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.SparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CallSite;
import scala.collection.immutable.Range;
import scala.reflect.ClassTag$;

/** One Spark application. Several threads may run work on it at once. */
public final class Cluster implements AutoCloseable {

  private final SparkContext context;
  private final int cpusPerTask;
  private final ExecutorService releases =
      Executors.newSingleThreadExecutor(work -> daemon("gridbrace-release", work));

  private Cluster(SparkContext context) {
    this.context = context;
    this.cpusPerTask = context.getConf().getInt("spark.task.cpus", 1);
  }

  /**
   * Starts Spark.
   *
   * @param registrators Kryo registrators for any work beside the library's jobs
   */
  public static Cluster start(Master master, String name, List<Class<?>> registrators) {
    return new Cluster(new SparkContext(Configurer.conf(master, name, registrators)));
  }

  /** Waits for the first executor, saying so: a job on a full cluster would hang without a word. */
  public void awaitExecutors(Consumer<String> notes, BooleanSupplier stopRequested)
      throws IOException {
    for (int tenths = 1; !context.isLocal() && !grows(); tenths++) {
      if (context.isStopped()) {
        throw new IOException(context.master() + " does not answer. Check the master's address.");
      }
      // The driver counts as one.
      if (context.statusTracker().getExecutorInfos().length > 1) {
        return;
      }
      if (stopRequested.getAsBoolean()) {
        throw new CancellationException("Stopped before any executor had started.");
      }
      if (tenths % 600 == 150) {
        notes.accept(
            "Waiting for "
                + context.master()
                + " to start an executor. Has it the cores and memory?");
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  /** How many tasks can run at once, with the executors that there are now. */
  public int cores() {
    return Math.max(1, context.defaultParallelism() / cpusPerTask);
  }

  /** Whether the cluster adds executors only while tasks are waiting. */
  public boolean grows() {
    return !context.isLocal()
        && context.getConf().getBoolean("spark.dynamicAllocation.enabled", false);
  }

  /** True once the application has ended, as it does when its cluster is lost. */
  public boolean isStopped() {
    return context.isStopped();
  }

  public <T> Broadcast<T> broadcast(T value) {
    return context.broadcast(value, ClassTag$.MODULE$.<T>apply(Object.class));
  }

  /** Destroys a broadcast without making the caller wait for every executor. */
  void release(Broadcast<?> broadcast) {
    releases.execute(
        () -> {
          try {
            broadcast.destroy(true);
          } catch (Exception e) {
            // An executor that is gone has let go of it anyway.
          }
        });
  }

  /** Runs one item as a job of one task. */
  @SuppressWarnings("unchecked") // The reply holds the one result of this work.
  public <I, R> R runOne(String description, Work<I, R> work, I item) {
    return (R) run(description, work, List.of(new Parcel(List.of(item)))).get(0).results().get(0);
  }

  /** Runs the parcels as an RDD with a partition for each. */
  List<Reply> run(String description, Work<?, ?> work, List<Parcel> parcels) {
    context.setJobDescription(description);
    // Names the stage too, and saves Spark from walking the stack to name it.
    context.setCallSite(new CallSite(description, description));

    Object[] replies =
        (Object[])
            context.runJob(
                new Parcels(context, parcels),
                work,
                new Range.Exclusive(0, parcels.size(), 1),
                Parcels.ANY);
    return Arrays.stream(replies).map(Reply.class::cast).map(this::checked).toList();
  }

  private Reply checked(Reply reply) {
    if (reply.fault() == null) {
      return reply;
    }
    String fault = (context.isLocal() ? "" : "On an executor: ") + reply.fault();
    throw reply.badInput() ? new InputException(fault) : new SolverException(fault);
  }

  @Override
  public void close() {
    // Stopping Spark under a release makes Scala print stack traces.
    releases.shutdown();
    try {
      releases.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    context.stop();
  }

  /** A thread that does not keep the driver's JVM from ending. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
