package io.gridbrace.internal.solver;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One Gurobi environment for each thread: they are not thread-safe, and are slow to start. */
final class GurobiEnvironments {

  /** Gurobi's two constructors, so that tests can stand in for them. */
  interface Library {
    GRBEnv emptyEnvironment() throws GRBException;

    GRBModel model(GRBEnv environment) throws GRBException;
  }

  /** Work on an empty model. */
  interface Work<T> {
    T on(GRBModel model) throws GRBException;
  }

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

  private final Library library;

  /** An environment is taken out while it solves, so that no other thread can dispose of it. */
  private final Map<Thread, GRBEnv> idle = new ConcurrentHashMap<>();

  private final AtomicInteger releases = new AtomicInteger();

  GurobiEnvironments(Library library) {
    this.library = library;
  }

  <T> T withModel(Work<T> work) throws GRBException {
    int releasesBefore = releases.get();
    GRBEnv environment = idle.remove(Thread.currentThread());
    if (environment == null) {
      // Spark ends task threads that have idled, and their tokens may be needed now.
      disposeOf(thread -> !thread.isAlive());
      environment = start();
    }
    try {
      GRBModel model = library.model(environment);
      try {
        return work.on(model);
      } finally {
        model.dispose();
      }
    } finally {
      idle.put(Thread.currentThread(), environment);
      if (releases.get() != releasesBefore) {
        disposeOf(Thread.currentThread()::equals);
      }
    }
  }

  /** Disposes of every environment; one that is solving goes when its solve ends. */
  void release() {
    releases.incrementAndGet();
    disposeOf(thread -> true);
  }

  private GRBEnv start() {
    GRBEnv environment = null;
    try {
      environment = library.emptyEnvironment();
      // Before the start, which otherwise prints the licence's particulars.
      environment.set(GRB.IntParam.OutputFlag, 0);
      environment.set(GRB.IntParam.Threads, 1);
      environment.set(GRB.DoubleParam.MIPGap, 0);
      environment.set(GRB.DoubleParam.IntFeasTol, 1e-7);
      environment.start();
      return environment;
    } catch (GRBException e) {
      dispose(environment);
      throw GurobiAdvice.noLicence(e.getErrorCode());
    } catch (LinkageError e) {
      throw GurobiAdvice.noNatives();
    }
  }

  private void disposeOf(Predicate<Thread> whose) {
    idle.keySet().stream().filter(whose).forEach(thread -> dispose(idle.remove(thread)));
  }

  private static void dispose(@Nullable GRBEnv environment) {
    try {
      if (environment != null) {
        environment.dispose();
      }
    } catch (GRBException ignored) {
      // The other environments must still be given back; this one goes with the process.
    }
  }
}
