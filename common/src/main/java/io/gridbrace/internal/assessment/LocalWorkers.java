package io.gridbrace.internal.assessment;

import io.gridbrace.internal.study.Risk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs jobs in this JVM. */
public final class LocalWorkers implements Workers {
  private static final AtomicInteger MADE = new AtomicInteger();

  /** Steps of the golden ratio keep any few successive starts far apart. */
  private final double startShare = Math.abs(MADE.getAndIncrement() * 0.618) % 1;

  private final Workbench bench;
  private final boolean parallel;

  private LocalWorkers(Risk risk, Tools tools, boolean parallel) {
    this.bench = new Workbench(risk, tools);
    this.parallel = parallel;
  }

  /** Uses only the calling thread. */
  public static Workers serial(Risk risk, Tools tools) {
    return new LocalWorkers(risk, tools, false);
  }

  /** Uses every core. */
  public static Workers parallel(Risk risk, Tools tools) {
    return new LocalWorkers(risk, tools, true);
  }

  @Override
  public Workbench bench() {
    return bench;
  }

  @Override
  public <I, R> Batch<I, R> send(Job<I, R> job) {
    return (description, items) ->
        parallel
            ? items.parallelStream().map(item -> job.run(bench, item)).toList()
            : inTurn(job, items);
  }

  /**
   * Runs of one feeder that go side by side share their caches. Each starts at another item, so
   * that they split the work and do not all do it at the same moment.
   */
  private <I, R> List<R> inTurn(Job<I, R> job, List<I> items) {
    int first = (int) (startShare * items.size());
    List<R> results = new ArrayList<>();
    for (int done = 0; done < items.size(); done++) {
      results.add(job.run(bench, items.get((first + done) % items.size())));
    }
    Collections.rotate(results, first);
    return results;
  }
}
