package io.gridbrace.internal.solver;

import io.gridbrace.internal.study.InputException;
import java.time.Duration;
import java.util.Map;

/**
 * How much of a Gurobi licence one JVM may take.
 *
 * @param queueTimeout how long a start may stand in a Compute Server's queue, or be tried again
 * @param maxIdle how long an environment is kept for the next solve
 */
record GurobiQuota(int maxEnvironments, Duration queueTimeout, Duration maxIdle) {
  private static final String ENVIRONMENTS = "GRIDBRACE_GUROBI_ENVIRONMENTS";
  private static final String QUEUE_SECONDS = "GRIDBRACE_GUROBI_QUEUE_SECONDS";

  static GurobiQuota of(Map<String, String> variables) {
    return new GurobiQuota(
        count(variables, ENVIRONMENTS, Runtime.getRuntime().availableProcessors()),
        Duration.ofSeconds(count(variables, QUEUE_SECONDS, 300)),
        Duration.ofMinutes(1));
  }

  private static int count(Map<String, String> variables, String name, int otherwise) {
    String text = variables.getOrDefault(name, "").strip();
    if (text.isEmpty()) {
      return otherwise;
    }
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw new InputException(
          "%s is '%s'. Give a whole number of 1 or more, or unset it.".formatted(name, text));
    }
    return Integer.parseInt(text);
  }
}
