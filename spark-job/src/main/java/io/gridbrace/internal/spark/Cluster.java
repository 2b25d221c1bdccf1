package io.gridbrace.internal.spark;

import io.gridbrace.internal.solver.SolverException;
import io.gridbrace.internal.solver.Solvers;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * One Spark application. Several threads may run work on it at once. It keeps to Spark's Java API,
 * which is the same from Spark 3.5 on and in both versions of Scala.
 */
public final class Cluster implements AutoCloseable {
  /** What names a job and its stage. With both call sites set, Spark does not walk the stack. */
  private static final List<String> LABELS =
      List.of("spark.job.description", "callSite.short", "callSite.long");

  private final JavaSparkContext context;
  private final boolean joined;
  private final SparkConf conf;
  private volatile Codec codec = new Codec(List.of());
  private final ExecutorWait executorWait;
  private final ExecutorService releases =
      Executors.newSingleThreadExecutor(work -> daemon("gridbrace-release", work));

  private Cluster(SparkContext context, boolean joined, Duration executorTimeout) {
    this.context = JavaSparkContext.fromSparkContext(context);
    this.joined = joined;
    this.conf = context.getConf();

    this.executorWait = new ExecutorWait(context.master(), executorTimeout, System::nanoTime);
  }

  /** Starts Spark, or joins the one that this JVM is running already and leaves it as it is. */
  public static Cluster start(Master master, String name) {
    Optional<SparkConf> running = RunningSpark.conf();
    SparkConf conf = running.orElseGet(() -> Configurer.conf(master, name));
    Duration executorTimeout = ExecutorWait.limit(conf);
    return new Cluster(
        running.isPresent() ? SparkContext.getOrCreate() : new SparkContext(conf),
        running.isPresent(),
        executorTimeout);
  }

  /** Takes the Kryo registrators of any work beside the library's jobs, before any is sent. */
  public Cluster sending(List<Class<?>> registrators) {
    codec = new Codec(List.copyOf(registrators));
    return this;
  }

  /** Waits for the first executor, saying so: a job on a full cluster would hang without a word. */
  public void awaitExecutors(Consumer<String> notes, BooleanSupplier stopRequested)
      throws IOException {
    for (int tenths = 1; !context.isLocal() && !grows(); tenths++) {
      if (context.sc().isStopped()) {
        throw new IOException(context.master() + " does not answer. Check the master's address.");
      }
      if (executors() > 0) {
        return;
      }
      if (stopRequested.getAsBoolean()) {
        throw new CancellationException("Stopped before any executor had started.");
      }
      executorWait.unserved();
      if (tenths % 600 == 150) {
        notes.accept(
            "Waiting for "
                + context.master()
                + " to start an executor. Has it the cores and memory?");
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  private int executors() {
    // The driver counts as one.
    return context.isLocal() ? 1 : context.sc().statusTracker().getExecutorInfos().length - 1;
  }

  /** How many tasks can run at once, with the executors that there are now. */
  public int cores() {
    int cores;
    if (!conf.contains(Configurer.PARALLELISM)) {
      cores = context.defaultParallelism();
    } else if (context.isLocal()) {
      // The setting hides Spark's own count. Only a context that we joined can have it.
      cores = new Master(context.master()).localThreads();
    } else {
      int here = Runtime.getRuntime().availableProcessors();
      cores = executors() * conf.getInt("spark.executor.cores", here);
    }
    return Math.max(1, cores / conf.getInt("spark.task.cpus", 1));
  }

  /** Whether the cluster adds executors only while tasks are waiting. */
  public boolean grows() {
    return !context.isLocal() && conf.getBoolean("spark.dynamicAllocation.enabled", false);
  }

  /** True once no more work can be done: the cluster is lost, or gives no executors. */
  public boolean isStopped() {
    return context.sc().isStopped() || executorWait.isOver();
  }

  public <T> Broadcast<T> broadcast(T value) {
    return EncodedBroadcast.of(context, codec, value);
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
    List<byte[]> encoded = parcels.stream().map(codec::encode).toList();
    List<String> before = LABELS.stream().map(context::getLocalProperty).toList();
    LABELS.forEach(label -> context.setLocalProperty(label, description));
    Future<List<byte[]>> job;
    try {
      job =
          context
              .parallelize(encoded, encoded.size())
              .map(new Work.Task(work, codec))
              .collectAsync();
    } finally {
      IntStream.range(0, LABELS.size())
          .forEach(at -> context.setLocalProperty(LABELS.get(at), before.get(at)));
    }
    return await(job).stream().map(bytes -> checked((Reply) codec.decode(bytes))).toList();
  }

  private <T> T await(Future<T> job) {
    try {
      for (long waited = 0; ; waited++) {
        try {
          T result = job.get(1, TimeUnit.SECONDS);
          executorWait.served();
          return result;
        } catch (TimeoutException stillRunning) {
          // A cluster that grows may have taken its executors back while it had no work.
          if (waited == 0 || executors() > 0) {
            executorWait.served();
          } else {
            executorWait.unserved();
          }
        }
      }
    } catch (ExecutionException e) {
      throw new CompletionException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while Spark was working.");
    } finally {
      if (!job.isDone() && !context.sc().isStopped()) {
        job.cancel(true);
      }
    }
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
    if (joined) {
      // This JVM lives on, so no shutdown hook will give the licences back.
      Solvers.close();
    } else {
      context.stop();
    }
  }

  /** A thread that does not keep the driver's JVM from ending. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
