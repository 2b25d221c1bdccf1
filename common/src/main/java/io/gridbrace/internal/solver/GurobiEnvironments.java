package io.gridbrace.internal.solver;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A bounded pool of Gurobi environments. Each holds a licence token or a Compute Server job, is
 * slow to start and serves one thread at a time, so a solve borrows one and gives it back.
 */
final class GurobiEnvironments {

  /** Gurobi's two constructors and the clock, so that tests can stand in for them. */
  interface Library {
    GRBEnv emptyEnvironment() throws GRBException;

    GRBModel model(GRBEnv environment) throws GRBException;

    default void pause(Duration time) throws InterruptedException {
      Thread.sleep(time.toMillis());
    }
  }

  /** Work on an empty model. */
  interface Work<T> {
    T on(GRBModel model) throws GRBException;
  }

  private static final Logger LOG = Logger.getLogger(GurobiEnvironments.class.getName());
  private static final long LONGEST_PAUSE_SECONDS = 30;

  static final Library REAL =
      new Library() {
        @Override
        public GRBEnv emptyEnvironment() throws GRBException {
          return new GRBEnv(true);
        }

        @Override
        public GRBModel model(GRBEnv environment) throws GRBException {
          return new GRBModel(environment);
        }
      };

  /** An environment that is not solving, and since when. */
  private record Idle(GRBEnv environment, long sinceNanos) {}

  private final Library library;
  private final GurobiQuota quota;
  private final Deque<Idle> idle = new ArrayDeque<>();

  /** Those that are idle or solving. */
  private int held;

  private boolean starting;

  /** The quota's, or as many as the licence gave before it refused one. */
  private int limit;

  private int releases;
  private boolean expiring;

  GurobiEnvironments(Library library, GurobiQuota quota) {
    this.library = library;
    this.quota = quota;
    this.limit = quota.maxEnvironments();
  }

  /**
   * An environment that met an error is discarded: its server or token may be gone.
   *
   * @param patient whether to wait out a failure to start that may pass
   */
  <T> T withModel(boolean patient, Work<T> work) throws GRBException {
    int releasesBefore = releases();
    GRBEnv environment = borrow(patient);
    boolean sound = false;
    try {
      GRBModel model = library.model(environment);
      try {
        T result = work.on(model);
        sound = true;
        return result;
      } finally {
        model.dispose();
      }
    } finally {
      giveBack(environment, sound, releasesBefore);
    }
  }

  /** Disposes of every environment; one that is solving goes when its solve ends. */
  synchronized void release() {
    releases++;
    while (!idle.isEmpty()) {
      discard(idle.pop().environment());
    }
  }

  private synchronized int releases() {
    return releases;
  }

  private GRBEnv borrow(boolean patient) {
    long secondsLeft = patient ? quota.queueTimeout().toSeconds() : 0;
    long pause = 0;
    while (true) {
      GRBEnv environment = idleOrRoom();
      if (environment != null) {
        return environment;
      }
      try {
        environment = start();
        return environment;
      } catch (GRBException e) {
        if (!makeDoWithFewer()) {
          if (secondsLeft == 0 || !GurobiErrors.mayPass(e)) {
            throw GurobiErrors.refusal(e, quota);
          }
          if (pause == 0) {
            LOG.warning(
                "Gurobi could not start (its error %d). Trying again for up to %d seconds."
                    .formatted(e.getErrorCode(), secondsLeft));
          }
          // The turn is kept meanwhile, so that the other solves do not ask as well.
          pause = Math.min(secondsLeft, Math.min(LONGEST_PAUSE_SECONDS, 2 * pause + 1));
          secondsLeft -= pause;
          pause(pause);
        }
      } catch (LinkageError e) {
        throw GurobiAdvice.noNatives();
      } finally {
        endStart(environment != null);
      }
    }
  }

  private void pause(long seconds) {
    try {
      library.pause(Duration.ofSeconds(seconds));
    } catch (InterruptedException e) {
      throw stopped();
    }
  }

  private static CancellationException stopped() {
    Thread.currentThread().interrupt();
    return new CancellationException("Stopped while waiting for a Gurobi environment.");
  }

  /**
   * Waits for an idle environment, or gives null and the turn to start one. One starts at a time,
   * so that only one solve stands in a server's queue while the others share what the pool has.
   */
  private synchronized @Nullable GRBEnv idleOrRoom() {
    while (idle.isEmpty() && (starting || held >= limit)) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw stopped();
      }
    }
    if (idle.isEmpty()) {
      starting = true;
      return null;
    }
    return idle.pop().environment();
  }

  private synchronized void endStart(boolean started) {
    starting = false;
    held += started ? 1 : 0;
    notifyAll();
  }

  /** The licence may have refused only because this pool holds all of its tokens. */
  private synchronized boolean makeDoWithFewer() {
    if (held > 0) {
      limit = held;
    }
    return held > 0;
  }

  private synchronized void giveBack(GRBEnv environment, boolean sound, int releasesBefore) {
    if (sound && releases == releasesBefore) {
      idle.push(new Idle(environment, System.nanoTime()));
      notifyAll();
      expireLater();
    } else {
      discard(environment);
    }
  }

  private synchronized void expireLater() {
    if (!expiring && !idle.isEmpty()) {
      expiring = true;
      CompletableFuture.delayedExecutor(quota.maxIdle().toNanos(), TimeUnit.NANOSECONDS)
          .execute(this::expire);
    }
  }

  /** Another JVM may be waiting for the token, and a shared cluster's JVMs outlive the job. */
  private synchronized void expire() {
    long now = System.nanoTime();
    while (!idle.isEmpty() && now - idle.getLast().sinceNanos() >= quota.maxIdle().toNanos()) {
      discard(idle.removeLast().environment());
    }
    expiring = false;
    expireLater();
  }

  private synchronized void discard(GRBEnv environment) {
    dispose(environment);
    if (--held == 0) {
      limit = quota.maxEnvironments();
    }
    notifyAll();
  }

  private GRBEnv start() throws GRBException {
    GRBEnv environment = library.emptyEnvironment();
    try {
      // Before the start, which otherwise prints the licence's particulars.
      environment.set(GRB.IntParam.OutputFlag, 0);
      environment.set(GRB.IntParam.Threads, 1);
      environment.set(GRB.DoubleParam.MIPGap, 0);
      environment.set(GRB.DoubleParam.IntFeasTol, 1e-7);
      // By default a job stands in a Compute Server's queue for ever.
      environment.set(GRB.DoubleParam.CSQueueTimeout, (double) quota.queueTimeout().toSeconds());
      environment.start();
      return environment;
    } catch (GRBException e) {
      dispose(environment);
      throw e;
    }
  }

  private static void dispose(GRBEnv environment) {
    try {
      environment.dispose();
    } catch (GRBException ignored) {
      // The other environments must still be given back; this one goes with the process.
    }
  }
}
