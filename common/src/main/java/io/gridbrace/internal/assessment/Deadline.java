package io.gridbrace.internal.assessment;

import io.gridbrace.internal.study.Settings;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** When work must end: at a time, or when the user asks. It remembers whether it ended any. */
public final class Deadline {
  private static final long NEVER = Long.MAX_VALUE;

  private final long endMillis;
  private final BooleanSupplier stopRequested;
  private final AtomicBoolean hit;

  private Deadline(long endMillis, BooleanSupplier stopRequested, AtomicBoolean hit) {
    this.endMillis = endMillis;
    this.stopRequested = stopRequested;
    this.hit = hit;
  }

  public static Deadline never() {
    return new Deadline(NEVER, () -> false, new AtomicBoolean());
  }

  /** Starts a run's clock. A tenth of its time is kept back to price and write the answer. */
  public static Deadline of(Settings settings, BooleanSupplier stopRequested) {
    Deadline open = new Deadline(NEVER, stopRequested, new AtomicBoolean());
    Double minutes = settings.search().timeLimitMinutes();
    return minutes == null ? open : open.within(0.9 * minutes);
  }

  /** This deadline, or that many minutes from now if that is sooner. */
  public Deadline within(double minutes) {
    long end = (long) (System.currentTimeMillis() + minutes * 60_000);
    return new Deadline(Math.min(endMillis, end), stopRequested, hit);
  }

  /** A deadline after this share of the time that is left. */
  public Deadline share(double share) {
    return endMillis == NEVER ? this : within(share * secondsLeft() / 60);
  }

  /** Whether to stop. Ask only where a yes cuts work short. */
  public boolean expired() {
    boolean expired = stopRequested.getAsBoolean() || System.currentTimeMillis() >= endMillis;
    if (expired) {
      markHit();
    }
    return expired;
  }

  public double secondsLeft() {
    return endMillis == NEVER
        ? Double.POSITIVE_INFINITY
        : Math.max(0, (endMillis - System.currentTimeMillis()) / 1e3);
  }

  /** The time to give a job, which cannot see a request that comes later. */
  public long endMillis() {
    return stopRequested.getAsBoolean() ? 0 : endMillis;
  }

  /** Records that a clock elsewhere, in a solver or a job, cut work short. */
  public void markHit() {
    hit.set(true);
  }

  /** Whether this deadline, or any made from the same one, cut work short. */
  public boolean wasHit() {
    return hit.get();
  }
}
