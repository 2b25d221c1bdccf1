package io.gridbrace.internal.storage;

import io.gridbrace.internal.format.Text;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A folder that holds one result, whole or not at all: it is whole while {@link #MARKER} is there.
 * The result that is replaced is kept until the next one, and the user's own files for good.
 */
public final class ResultFolder {
  public static final String MARKER = "_SUCCESS";

  /** Holds all that is not for the user to read. */
  public static final String WORK = ".gridbrace";

  /** Programs look for the JSON file first, so it is the last to come and the first to go. */
  static final Comparator<String> ORDER =
      Comparator.<String, Boolean>comparing(name -> name.endsWith(".json"))
          .thenComparing(Comparator.naturalOrder());

  private static final int ATTEMPTS = 3;

  private final Storage storage;
  private final String folder;
  private final Lease.Claim claim;

  private ResultFolder(Storage storage, String folder, Lease.Claim claim) {
    this.storage = storage;
    this.folder = folder;
    this.claim = claim;
  }

  /** Opens the claimed folder or one below it, and settles what a killed job left there. */
  public static ResultFolder open(Storage storage, String folder, Lease.Claim claim)
      throws IOException {
    claim.verify(storage);
    Commit.settle(storage, folder);
    return new ResultFolder(storage, folder, claim);
  }

  /** Whether Gridbrace has worked in a folder. */
  public static boolean isOne(Storage storage, String folder) throws IOException {
    return storage.isFolder(Locations.child(folder, WORK));
  }

  public Storage storage() {
    return storage;
  }

  /** Where a file of the folder is. */
  public String at(String name) {
    return Locations.child(folder, name);
  }

  /** Fails if another job has taken the folder over. */
  public void verifyClaim() throws IOException {
    claim.verify(storage);
  }

  /**
   * The receipt of a finished run with one of these keys, if all of its files are here unchanged.
   */
  public Optional<Receipt> finished(String... keys) throws IOException {
    return manifest()
        .filter(held -> held.receipt().finished() && List.of(keys).contains(held.receipt().key()))
        .filter(this::isWhole)
        .map(Manifest::receipt);
  }

  private boolean isWhole(Manifest held) {
    try {
      return storage.isFile(at(MARKER)) && unchanged(held).equals(held.files());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses, before any work is done, results of these names that would replace an input. */
  public void protect(Inputs inputs, Collection<String> names) throws IOException {
    for (String name : names) {
      if (inputs.contains(at(name))) {
        throw new InputException(
            at(name) + " is an input, and the result would overwrite it. Give another --out.");
      }
      if (storage.isFolder(at(name))) {
        throw new InputException(
            at(name) + " is a folder, and a result has that name. Give another --out.");
      }
    }
    if (names.contains("lines.csv")
        && !names.contains("sources.csv")
        && storage.isFile(at("sources.csv"))
        && storage.isFile(at("lines.csv"))) {
      throw new InputException(
          folder
              + " holds a feeder, whose lines.csv the result would replace. Give another --out.");
    }
  }

  /** Replaces the folder's result, and gives a note for each other file that had to make way. */
  public List<String> publish(Map<String, byte[]> files, Receipt receipt, Inputs inputs)
      throws IOException {
    protect(inputs, files.keySet());
    return untilInPlace(notes -> tryPublish(files, receipt, inputs, notes));
  }

  private boolean tryPublish(
      Map<String, byte[]> files, Receipt receipt, Inputs inputs, List<String> notes)
      throws IOException {
    Optional<Manifest> held = manifest();
    Map<String, String> earlier = held.isPresent() ? unchanged(held.get()) : Map.of();
    boolean restsOnEarlier = false;
    for (String name : earlier.keySet()) {
      restsOnEarlier |= inputs.contains(at(name));
    }
    Map<String, String> listed = new TreeMap<>(restsOnEarlier ? earlier : Map.of());
    files.forEach((name, bytes) -> listed.put(name, Text.sha256(bytes)));
    Map<String, String> aside = new TreeMap<>();
    for (String name : earlier.keySet()) {
      if (files.containsKey(name) || !restsOnEarlier) {
        aside.put(name, Commit.PREVIOUS + "/" + name);
      }
    }
    if (!aside.isEmpty() && !held.orElseThrow().receipt().command().equals(receipt.command())) {
      notes.add(
          "The earlier result of %s has made way, and is in %s."
              .formatted(held.orElseThrow().receipt().command(), at(Commit.PREVIOUS)));
    }
    return commit(files, aside, new Manifest(receipt, listed), notes);
  }

  /** Writes files that are the user's own from then on, such as an imported study. */
  public List<String> handOver(Map<String, byte[]> files, Inputs inputs) throws IOException {
    protect(inputs, files.keySet());
    return untilInPlace(notes -> commit(files, retirement(), nothing(), notes));
  }

  /** Puts the result aside, when it is about to become out of date. */
  public void retire() throws IOException {
    untilInPlace(notes -> commit(Map.of(), retirement(), nothing(), notes));
  }

  /** One try at a commit. It is false if another attempt of the same task got in its way. */
  private interface Try {
    boolean succeeds(List<String> notes) throws IOException;
  }

  private List<String> untilInPlace(Try commit) throws IOException {
    List<String> notes = new ArrayList<>();
    for (int attempt = 1; !commit.succeeds(notes); attempt++) {
      // This try may have moved a file of the result that the other attempt has marked.
      if (manifest().filter(this::isWhole).isEmpty()) {
        storage.delete(at(MARKER));
      }
      if (attempt == ATTEMPTS) {
        throw new IOException("The files in " + folder + " keep changing. Run the command again.");
      }
      verifyClaim();
      Commit.settle(storage, folder);
    }
    return notes;
  }

  private Map<String, String> retirement() throws IOException {
    Map<String, String> aside = new TreeMap<>();
    unchanged(manifest().orElse(nothing()))
        .keySet()
        .forEach(name -> aside.put(name, Commit.PREVIOUS + "/" + name));
    return aside;
  }

  private static Manifest nothing() {
    return new Manifest(new Receipt("", "", false, "", List.of(), Map.of()), Map.of());
  }

  private boolean commit(
      Map<String, byte[]> files, Map<String, String> aside, Manifest next, List<String> notes)
      throws IOException {
    verifyClaim();
    Commit.Staging staging = Commit.Staging.unique(folder);
    boolean replacesResult = !aside.isEmpty();
    for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
      String name = file.getKey();
      storage.write(staging.file(name), file.getValue());
      if (!aside.containsKey(name)
          && storage
              .read(at(name))
              .filter(old -> !Arrays.equals(old, file.getValue()))
              .isPresent()) {
        String backup = freeName(name);
        aside.put(name, backup);
        notes.add(at(name) + " was yours, or had been changed. It is kept as " + backup + ".");
      }
    }
    verifyClaim();
    if (replacesResult) {
      storage.delete(at(Commit.PREVIOUS));
    }
    Commit commit = new Commit(aside, files.keySet().stream().sorted(ORDER).toList(), next);
    Sealed.write(storage, staging.journal(), commit);
    for (int attempt = 1; ; attempt++) {
      try {
        boolean done = commit.carryOut(storage, folder, staging);
        staging.drop(storage);
        return done;
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          throw new IOException(
              e.getMessage() + ". The result is safe: the same command puts it in place", e);
        }
      }
    }
  }

  private String freeName(String name) throws IOException {
    String backup = name + ".bak";
    for (int copy = 2; storage.isFile(at(backup)) || storage.isFolder(at(backup)); copy++) {
      backup = name + "." + copy + ".bak";
    }
    return backup;
  }

  private Optional<Manifest> manifest() throws IOException {
    return Sealed.read(storage, at(Commit.MANIFEST), Manifest.class);
  }

  /** The listed files that are still as they were written. */
  private Map<String, String> unchanged(Manifest held) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, String> file : held.files().entrySet()) {
      if (storage.read(at(file.getKey())).map(Text::sha256).equals(Optional.of(file.getValue()))) {
        files.put(file.getKey(), file.getValue());
      }
    }
    return files;
  }
}
