package io.gridbrace.internal.assessment;

import io.gridbrace.internal.study.Settings;

/** A job run under other settings than the study's own. */
public record VariantJob<I, R>(Settings settings, Job<I, R> job) implements Job<I, R> {

  @Override
  public R run(Workbench bench, I item) {
    return job.run(bench.under(settings), item);
  }
}
