package io.gridbrace.internal.storage;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files that one run reads, remembered so that its results cannot overwrite them. */
public final class Inputs implements InputFiles {
  private final Storage storage;
  private final String workingFolder;
  private final Set<String> opened = ConcurrentHashMap.newKeySet();

  public Inputs(Storage storage) {
    this(storage, Locations.absolute(""));
  }

  /**
   * Sees relative paths from another JVM's working folder, so that messages read as they do there.
   */
  public Inputs(Storage storage, String workingFolder) {
    this.storage = storage;
    this.workingFolder = workingFolder;
  }

  @Override
  public InputStream open(String location) throws IOException {
    InputStream in = storage.open(at(location));
    opened.add(Locations.canonical(at(location)));
    return in;
  }

  @Override
  public boolean isFile(String location) throws IOException {
    return storage.isFile(at(location));
  }

  public boolean exists(String location) throws IOException {
    return isFile(location) || storage.isFolder(at(location));
  }

  @Override
  public List<String> list(String folder) throws IOException {
    return storage.list(at(folder));
  }

  @Override
  public String parent(String location) {
    return storage.parent(location);
  }

  @Override
  public String resolve(String folder, String path) {
    return storage.resolve(folder, path);
  }

  /** The SHA-256 of an input that has already been read within the limits on size. */
  public String hash(String location) throws IOException {
    try (InputStream in = open(location)) {
      return Text.sha256(in.readAllBytes());
    }
  }

  boolean contains(String location) throws IOException {
    return opened.contains(Locations.canonical(location));
  }

  private String at(String location) {
    return storage.resolve(workingFolder, location);
  }
}
