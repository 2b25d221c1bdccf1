package io.gridbrace.internal.storage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The switch from one result to the next. It is written down once the new files are all in the
 * staging folder, and each step can be repeated, so whoever comes next finishes one that was cut
 * off.
 *
 * @param aside the files that make way, each with its new name in the folder
 * @param incoming the staged files, in the order in which they appear
 */
record Commit(Map<String, String> aside, List<String> incoming, Manifest manifest) {
  static final String STAGING = ResultFolder.WORK + "/staging";
  static final String PREVIOUS = ResultFolder.WORK + "/previous";
  static final String MANIFEST = ResultFolder.WORK + "/manifest.json";
  private static final String JOURNAL = STAGING + "/commit.json";
  private static final String CLEARED = STAGING + "/cleared";

  static String staged(String name) {
    return STAGING + "/files/" + name;
  }

  void record(Storage storage, String folder) throws IOException {
    Sealed.write(storage, Locations.child(folder, JOURNAL), this);
  }

  /** Carries out the commit that is written down, or drops files that were staged without one. */
  static void settle(Storage storage, String folder) throws IOException {
    String journal = Locations.child(folder, JOURNAL);
    Optional<Commit> commit = Sealed.read(storage, journal, Commit.class);
    if (commit.isPresent()) {
      commit.get().apply(storage, name -> Locations.child(folder, name));
      storage.delete(journal);
    }
    storage.delete(Locations.child(folder, STAGING));
  }

  private void apply(Storage storage, UnaryOperator<String> at) throws IOException {
    if (!storage.isFile(at.apply(CLEARED))) {
      storage.delete(at.apply(ResultFolder.MARKER));
      // Every old file leaves before any new one comes, so that the two are never mixed.
      for (String name : aside.keySet().stream().sorted(ResultFolder.ORDER.reversed()).toList()) {
        if (storage.isFile(at.apply(name))) {
          storage.move(at.apply(name), at.apply(Objects.requireNonNull(aside.get(name))));
        }
      }
      storage.write(at.apply(CLEARED), new byte[0]);
    }
    for (String name : incoming) {
      if (storage.isFile(at.apply(staged(name)))) {
        storage.move(at.apply(staged(name)), at.apply(name));
      }
    }
    Sealed.write(storage, at.apply(MANIFEST), manifest);
    if (!incoming.isEmpty()) {
      storage.write(at.apply(ResultFolder.MARKER), new byte[0]);
    }
  }
}
