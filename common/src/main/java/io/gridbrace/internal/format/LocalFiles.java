package io.gridbrace.internal.format;

import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Inputs on this machine's own file system. */
public final class LocalFiles implements InputFiles {

  @Override
  public InputStream open(String location) throws IOException {
    return Files.newInputStream(path(location));
  }

  @Override
  public boolean isFile(String location) {
    return Files.isRegularFile(path(location));
  }

  @Override
  public List<String> list(String folder) throws IOException {
    if (!Files.isDirectory(path(folder))) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(path(folder))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @Override
  public String parent(String location) {
    Path parent = path(location).getParent();
    return parent == null ? "." : parent.toString();
  }

  @Override
  public String resolve(String folder, String path) {
    String resolved = path(folder).resolve(path(path)).normalize().toString();
    return resolved.isEmpty() ? "." : resolved;
  }

  private static Path path(String location) {
    try {
      return Path.of(location);
    } catch (InvalidPathException e) {
      throw new InputException(
          "'" + location + "' is not a path: " + e.getReason() + ". Correct it.");
    }
  }
}
