package io.gridbrace.internal.region;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides when each run starts, and where. Most are one task each, started as a core comes free. A
 * run that would outlast the others, and the last few, are driven from the driver instead, so that
 * their pricing spreads over whichever cores are idle. Not thread-safe.
 */
final class Dispatcher {
  /** Spreading a run costs a Spark job a generation, which a quicker run does not earn back. */
  private static final double QUICK_SECONDS = 15;

  /** A run to start now. */
  record Start(int run, boolean driven) {}

  private final RunOrder schedule;
  private final int mostDriven;
  private double workLeft;

  /** Not a number until a task has been timed. */
  private double secondsPerWork = Double.NaN;

  private int turn;
  private int running;
  private int driven;
  private boolean driverOnly;
  private boolean lastRound;

  /** {@code mostDriven} is how many runs the driver has room for at once. */
  Dispatcher(RunOrder schedule, int mostDriven) {
    this.schedule = schedule;
    this.mostDriven = mostDriven;
    this.workLeft = IntStream.range(0, schedule.size()).mapToDouble(schedule::work).sum();
  }

  /** The next run, if one is to start before another ends. */
  Optional<Start> next(int cores) {
    int left = schedule.size() - turn;
    boolean room = driven < mostDriven;
    boolean spread =
        cores > 1 && left > 0 && !(schedule.work(turn) * secondsPerWork < QUICK_SECONDS);
    // Too few for a second full round: they start together and share the cores to the end.
    lastRound |=
        spread && running < cores && running + left < 2 * cores && driven + left <= mostDriven;
    if (left == 0 || (running >= cores && !lastRound) || (!room && (driverOnly || lastRound))) {
      return Optional.empty();
    }
    double work = schedule.work(turn);
    // More than a core's share of all that is left. The driver keeps half its room for the end.
    boolean outlasts = spread && work * cores > workLeft && 2 * driven < mostDriven;
    Start start = new Start(schedule.run(turn++), driverOnly || lastRound || outlasts);
    workLeft -= work;
    running++;
    driven += start.driven() ? 1 : 0;
    return Optional.of(start);
  }

  void ended(Start start) {
    running--;
    driven -= start.driven() ? 1 : 0;
  }

  /** Notes how long a run took to work out. The slowest task sets the expectation for the rest. */
  void worked(Start start, double seconds) {
    double rate = seconds / schedule.workOfRun(start.run());
    if (!start.driven() && !(rate <= secondsPerWork)) {
      secondsPerWork = rate;
    }
  }

  /** From now on every run is driven, since the executors cannot reach the files. */
  void keepOnDriver() {
    driverOnly = true;
  }

  boolean isIdle() {
    return running == 0;
  }
}
