package io.gridbrace.internal.region;

import io.gridbrace.internal.storage.Inputs;
import io.gridbrace.internal.storage.Lease;
import io.gridbrace.internal.storage.Receipt;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A regional command's output folder. The runs in it are always those of its summary, and no
 * others.
 */
public final class RegionFolder {

  static final String RUNS = "runs";

  /** Runs of earlier commands wait here, and come back if a later one has them again. */
  private static final String EARLIER = "earlier-runs";

  private final ResultFolder folder;
  private final Storage storage;
  private final Inputs inputs;

  private RegionFolder(ResultFolder folder, Inputs inputs) {
    this.folder = folder;
    this.storage = folder.storage();
    this.inputs = inputs;
  }

  public static RegionFolder open(
      Storage storage, String location, Lease.Claim claim, Inputs inputs, List<String> results)
      throws IOException {
    ResultFolder folder = ResultFolder.open(storage, location, claim);
    folder.protect(inputs, results);
    if (storage.isFile(folder.at(RUNS))) {
      throw new InputException(
          folder.at(RUNS) + " is a file, and the runs go there. Give another --out.");
    }
    return new RegionFolder(folder, inputs);
  }

  /** Takes the earlier summary away, since the runs behind it are about to change. */
  public void begin(Runs runs) throws IOException {
    folder.retire();
    Set<String> present = new HashSet<>(storage.list(folder.at(RUNS)));
    Set<String> earlier = new HashSet<>(storage.list(folder.at(EARLIER)));
    for (int run = 0; run < runs.size() && !(present.isEmpty() && earlier.isEmpty()); run++) {
      String name = runs.folder(run);
      if (!present.remove(name) && earlier.contains(name)) {
        storage.move(folder.at(EARLIER + "/" + name), folder.at(RUNS + "/" + name));
      }
    }
    for (String name : present) {
      setAside(name);
    }
  }

  /** Publishes the command's own files, given a row for every run. */
  public void publish(
      String command,
      Runs runs,
      List<RunRow> rows,
      Map<String, byte[]> files,
      Consumer<String> notes)
      throws IOException {
    for (int run = 0; run < rows.size(); run++) {
      if (!rows.get(run).ok()) {
        setAside(runs.folder(run));
      }
    }
    folder
        .publish(files, new Receipt(command, "", false, "", List.of(), Map.of()), inputs)
        .forEach(notes);
  }

  private void setAside(String name) throws IOException {
    String from = folder.at(RUNS + "/" + name);
    if (ResultFolder.isOne(storage, from)) {
      String to = folder.at(EARLIER + "/" + name);
      for (int copy = 2; storage.isFolder(to) || storage.isFile(to); copy++) {
        to = folder.at(EARLIER + "/" + name + "." + copy);
      }
      storage.move(from, to);
    }
  }
}
