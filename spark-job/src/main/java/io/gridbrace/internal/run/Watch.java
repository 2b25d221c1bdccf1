package io.gridbrace.internal.run;

import io.gridbrace.internal.checkpoint.AnswerLog;
import io.gridbrace.internal.checkpoint.Checkpoints;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.report.html.Page;
import io.gridbrace.internal.search.dicde.Observer;
import io.gridbrace.internal.search.dicde.SearchState;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.Durations;
import io.gridbrace.internal.work.Journal;
import java.io.IOException;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows a run: saves its search and its answers every second or few, and says how far it is. */
final class Watch implements Observer, Journal {
  private final Host host;
  private final Checkpoints checkpoints;
  private final AnswerLog log;
  private final Deadline deadline;
  private final Saver saver;
  private @Nullable SearchState resumeFrom;
  private @Nullable SearchState unsaved;

  private volatile boolean withheld;
  private int firstGeneration = -1;
  private long firstNanos;

  Watch(Host host, ResultFolder folder, String key, Settings settings) {
    this.host = host;
    this.checkpoints = new Checkpoints(folder, key);
    this.log = new AnswerLog(folder, key);
    this.deadline = Deadline.of(settings, host);
    this.saver = new Saver(host, folder);
  }

  /** Reads what an earlier run saved. */
  void load() throws IOException {
    int answers = log.load(host::warn);
    resumeFrom = checkpoints.latest(host::warn).orElse(null);
    if (resumeFrom != null) {
      host.note("Resuming from the checkpoint of generation " + resumeFrom.generation() + ".");
    } else if (answers > 0) {
      host.note("Resuming with " + Words.count(answers, "answer") + " from the last run.");
    }
  }

  @Nullable SearchState resumeFrom() {
    return resumeFrom;
  }

  void clear() throws IOException {
    checkpoints.clear();
    log.clear();
  }

  @Override
  public Journal journal() {
    return this;
  }

  @Override
  public <T> Page<T> page(Object question) {
    Page<T> page = log.page(question);
    return new Page<>(
        page.known(),
        answer -> {
          page.keep().accept(answer);
          if (saver.isDue()) {
            save();
          }
        });
  }

  @Override
  public <T> T recall(Object question, Supplier<T> work, BooleanSupplier whole) {
    return Journal.super.recall(
        question,
        work,
        () -> {
          boolean kept = whole.getAsBoolean();
          if (!kept) {
            withheld = true;
          }
          return kept;
        });
  }

  /** Whether a clock cut some answer short, or the whole run's time is up. */
  boolean sawACut() {
    return withheld || deadline.expired();
  }

  @Override
  public void progress(String message) {
    host.progress(message);
  }

  @Override
  public void generation(SearchState state, int generations) {
    // A generation that was cut short may hold prices that an unbroken run would not have given.
    if (!deadline.expired()) {
      unsaved = state;
    }
    if (state.generation() == generations || saver.isDue()) {
      save();
    }
    host.progress(
        String.format(
            Locale.ROOT,
            "Generation %d of %d: best $%,.0f%s",
            state.generation(),
            generations,
            state.best().cost(),
            timeLeft(state.generation(), generations)));
  }

  @Override
  public double seconds() {
    return host.seconds();
  }

  @Override
  public boolean stopRequested() {
    return host.stopRequested();
  }

  /** Saves the new answers and the latest state. */
  void save() {
    saver.save(
        () -> {
          log.save();
          if (unsaved != null) {
            checkpoints.save(unsaved);
            unsaved = null;
          }
        });
  }

  private String timeLeft(int generation, int generations) {
    if (firstGeneration < 0 || generation <= firstGeneration) {
      firstGeneration = generation;
      firstNanos = System.nanoTime();
      return "";
    }
    double secondsEach = (System.nanoTime() - firstNanos) / 1e9 / (generation - firstGeneration);
    double seconds = Math.min(secondsEach * (generations - generation), deadline.secondsLeft());
    return ", about " + Durations.of(seconds) + " left in the search";
  }
}
