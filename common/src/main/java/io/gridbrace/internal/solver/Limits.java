package io.gridbrace.internal.solver;

/**
 * When a solve gives up.
 *
 * @param nodes branch-and-bound nodes: unlike seconds, this limit ends at the same place each time
 */
public record Limits(double seconds, long nodes) {

  public static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, Long.MAX_VALUE);

  public static Limits ofSeconds(double seconds) {
    return new Limits(seconds, Long.MAX_VALUE);
  }

  /** What is left of these limits for work that began at this {@link System#nanoTime()}. */
  public Limits leftSince(long startNanos) {
    return new Limits(seconds - (System.nanoTime() - startNanos) / 1e9, nodes);
  }

  public Limits withAtMostNodes(long most) {
    return new Limits(seconds, Math.min(nodes, most));
  }
}
