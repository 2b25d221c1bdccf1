package io.gridbrace.cli;

import io.gridbrace.internal.spark.SparkSettings;
import io.gridbrace.internal.storage.Inputs;
import io.gridbrace.internal.storage.Lease;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Storage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** What the commands of one invocation share. */
final class Session implements AutoCloseable {
  private final Terminal terminal;
  private final Storage storage = new Storage(SparkSettings::hadoop);
  private final Inputs inputs = new Inputs(storage);
  private final Deque<Runnable> closers = new ArrayDeque<>();

  Session(Terminal terminal) {
    this.terminal = terminal;
  }

  Terminal terminal() {
    return terminal;
  }

  /** Every input is read through this, so that no output can overwrite one. */
  Inputs inputs() {
    return inputs;
  }

  /**
   * Takes the output folder until the command ends. Call it once the inputs are known to be good.
   */
  ResultFolder folder(OutputOptions out) throws IOException {
    Lease lease = Lease.take(storage, out.folder);
    closers.push(lease::close);
    return ResultFolder.open(storage, out.folder, lease.claim());
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
