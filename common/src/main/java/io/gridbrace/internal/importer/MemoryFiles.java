package io.gridbrace.internal.importer;

import io.gridbrace.internal.format.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;

/** One folder of files that are not written yet. A file's location is its name. */
record MemoryFiles(Map<String, byte[]> files) implements InputFiles {
  private static final String FOLDER = ".";

  @Override
  public InputStream open(String location) throws IOException {
    byte[] bytes = files.get(location);
    if (bytes == null) {
      throw new NoSuchFileException(location);
    }
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public boolean isFile(String location) {
    return files.containsKey(location);
  }

  @Override
  public List<String> list(String folder) {
    return folder.equals(FOLDER) ? files.keySet().stream().sorted().toList() : List.of();
  }

  @Override
  public String parent(String location) {
    return FOLDER;
  }

  @Override
  public String resolve(String folder, String path) {
    return path;
  }
}
