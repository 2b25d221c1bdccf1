package io.gridbrace.internal.spark;

import io.gridbrace.internal.solver.Solvers;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.jspecify.annotations.Nullable;

/** Disposes of an executor's solvers as it ends, which gives Gurobi's licence tokens back. */
public final class SolverPlugin implements SparkPlugin {
  private static volatile boolean ending;

  /** True once this executor is shutting down. Its tasks' answers can no longer be trusted. */
  public static boolean isEnding() {
    return ending || ShutdownHookManager.get().isShutdownInProgress();
  }

  @Override
  public @Nullable DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      @Override
      public void shutdown() {
        ending = true;
        Solvers.close();
      }
    };
  }
}
