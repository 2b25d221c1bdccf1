package io.gridbrace.internal.storage;

import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * One job's sole use of an output folder. Each job writes a file of its own and then looks for
 * others, which needs no atomic step from the store. The file changes every second; one that stands
 * still, or whose process has ended, was left by a killed job. No two clocks are compared.
 */
public final class Lease implements AutoCloseable {
  private static final String LOCKS = ResultFolder.WORK + "/locks";
  private static final String HOLDING = "holding";
  private static final int BEATS_UNTIL_STALE = 10;

  /** The job may write no more. */
  public static final class LostException extends IOException {
    private static final long serialVersionUID = 1;

    LostException(String folder) {
      super(folder + " has been deleted, or taken over by another job, so this one has stopped.");
    }
  }

  /** What any JVM of the job shows before it writes. */
  public record Claim(String folder, String name) {
    /** Whether this JVM sees the lease: one on another machine's own disk does not. */
    public boolean isVisible(Storage storage) throws IOException {
      return storage.isFile(file(name));
    }

    /** Fails if the lease is no longer this job's. */
    public void verify(Storage storage) throws IOException {
      boolean held = isVisible(storage);
      for (String other : others(storage)) {
        held &= !text(storage, other).startsWith(HOLDING);
      }
      if (!held) {
        throw new LostException(folder);
      }
    }

    private List<String> others(Storage storage) throws IOException {
      return storage.list(Locations.child(folder, LOCKS)).stream()
          .filter(other -> Holder.isName(other) && !other.equals(name))
          .toList();
    }

    private String text(Storage storage, String holder) throws IOException {
      return new String(storage.read(file(holder)).orElse(new byte[0]), StandardCharsets.UTF_8);
    }

    private String file(String holder) {
      return Locations.child(folder, LOCKS + "/" + holder);
    }
  }

  private final Storage storage;
  private final Claim claim;
  private final Duration beat;
  private final CountDownLatch released = new CountDownLatch(1);
  private long beats;

  private Lease(Storage storage, Claim claim, Duration beat) {
    this.storage = storage;
    this.claim = claim;
    this.beat = beat;
  }

  /** Takes a folder, and makes it if need be. Refuses one that a live job holds. */
  public static Lease take(Storage storage, String folder) throws IOException {
    return take(storage, folder, Holder.name(ProcessHandle.current().pid()), Duration.ofSeconds(1));
  }

  static Lease take(Storage storage, String folder, String name, Duration beat) throws IOException {
    if (folder.isBlank() || storage.isFile(folder)) {
      throw new InputException(
          "--out '" + folder + "' is not a folder. Name a folder, old or new.");
    }
    Lease lease = new Lease(storage, new Claim(Locations.absolute(folder), name), beat);
    try {
      lease.write("waiting");
    } catch (IOException e) {
      throw new InputException(
          "--out '%s' cannot be written (%s). Name a folder that you may write to."
              .formatted(folder, e.getMessage()));
    }
    try {
      lease.outwaitOthers(folder);
      lease.write(HOLDING);
    } catch (IOException | RuntimeException e) {
      lease.close();
      throw e;
    }
    Thread heart = new Thread(lease::keepAlive, "gridbrace-lease");
    heart.setDaemon(true);
    heart.start();
    return lease;
  }

  public Claim claim() {
    return claim;
  }

  private void outwaitOthers(String folder) throws IOException {
    Map<String, String> firstSeen = new HashMap<>();
    Map<String, Integer> stillFor = new HashMap<>();
    for (List<String> others = claim.others(storage);
        !others.isEmpty();
        others = claim.others(storage)) {
      boolean watching = false;
      for (String other : others) {
        String text = claim.text(storage, other);
        String before = firstSeen.put(other, text);
        boolean alive = before != null && !text.isEmpty() && !text.equals(before);
        // Of two that came at once, the one whose name sorts first stays.
        if (alive && (text.startsWith(HOLDING) || other.compareTo(claim.name()) < 0)) {
          throw new InputException(
              "Another Gridbrace job is writing to "
                  + folder
                  + ". Wait for it, or give another --out.");
        }
        if (alive) {
          stillFor.remove(other);
        }
        if (Holder.isDead(other) || stillFor.merge(other, 1, Integer::sum) > BEATS_UNTIL_STALE) {
          storage.delete(claim.file(other));
        } else {
          watching = true;
        }
      }
      if (watching) {
        isReleasedAfterBeat();
        write("waiting");
      }
    }
  }

  private void keepAlive() {
    while (released.getCount() > 0) {
      try {
        if (!isReleasedAfterBeat()) {
          renew();
        }
      } catch (InterruptedIOException e) {
        return;
      } catch (IOException e) {
        // The store may be back by the next beat; if not, the job's own next write says so.
      }
    }
  }

  private synchronized void renew() throws IOException {
    if (released.getCount() > 0 && claim.isVisible(storage)) {
      write(HOLDING);
    }
  }

  private boolean isReleasedAfterBeat() throws InterruptedIOException {
    try {
      return released.await(beat.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + claim.folder());
    }
  }

  private synchronized void write(String state) throws IOException {
    storage.write(
        claim.file(claim.name()), (state + " " + beats++ + "\n").getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public synchronized void close() {
    released.countDown();
    try {
      storage.delete(claim.file(claim.name()));
    } catch (IOException e) {
      // The next job finds that the file stands still, and removes it.
    }
  }
}
