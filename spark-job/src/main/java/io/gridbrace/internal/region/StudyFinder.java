package io.gridbrace.internal.region;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.GlobPattern;

/**
 * The studies that a path or a glob names. The region file's own folder is never read as a pattern.
 */
final class StudyFinder {
  /** Ends a ** that has followed a link back to where it began. */
  private static final int MAX_DEPTH = 12;

  private final InputFiles files;
  private final String folder;

  StudyFinder(InputFiles files, String folder) {
    this.files = files;
    this.folder = folder;
  }

  /** A plain path always gives its study, there or not, so that a missing one fails by itself. */
  List<Region.Feeder> find(String written) throws IOException {
    for (String path : List.of(written, written.replace('\\', '/'))) {
      if (files.isFile(locate(path)) || !files.list(locate(path)).isEmpty()) {
        return List.of(new Region.Feeder(path, locate(path)));
      }
    }
    String path = written.replace('\\', '/');
    if (!isPattern(path)) {
      return List.of(new Region.Feeder(path, locate(path)));
    }
    List<String> parts = List.of(path.split("/", -1));
    int first =
        IntStream.range(0, parts.size()).filter(at -> isPattern(parts.get(at))).min().orElseThrow();
    Set<String> found = new TreeSet<>();
    walk(
        parts.subList(0, first).stream().map(part -> part + "/").collect(Collectors.joining()),
        parts.subList(first, parts.size()).stream().filter(part -> !part.isEmpty()).toList(),
        0,
        found);
    return found.stream().map(label -> new Region.Feeder(label, locate(label))).toList();
  }

  /** The prefix is empty or ends in a slash. */
  private void walk(String prefix, List<String> parts, int depth, Set<String> found)
      throws IOException {
    if (parts.isEmpty()) {
      String path = prefix.replaceFirst("/$", "");
      if (!path.isEmpty() && isStudy(locate(path))) {
        found.add(path);
      }
      return;
    }
    String part = parts.get(0);
    List<String> rest = parts.subList(1, parts.size());
    if (!isPattern(part)) {
      walk(prefix + part + "/", rest, depth, found);
      return;
    }
    boolean anyDepth = part.equals("**");
    if (anyDepth) {
      walk(prefix, rest, depth, found);
    }
    GlobPattern glob = glob(anyDepth ? "*" : part);
    for (String name : files.list(locate(prefix.isEmpty() ? "." : prefix))) {
      if (!name.startsWith(".") && glob.matches(name) && depth < MAX_DEPTH) {
        walk(prefix + name + "/", anyDepth ? parts : rest, depth + 1, found);
      }
    }
  }

  private boolean isStudy(String location) throws IOException {
    return files.isFile(location)
        ? location.matches("(?is).*\\.ya?ml")
        : files.list(location).stream().anyMatch(name -> name.matches("study\\.ya?ml"));
  }

  private String locate(String path) {
    return files.resolve(folder, path);
  }

  private static GlobPattern glob(String part) {
    try {
      return new GlobPattern(part);
    } catch (RuntimeException e) {
      throw new InputException(Faults.quote(part) + " is not a glob. Close each [ and {.");
    }
  }

  private static boolean isPattern(String path) {
    return path.chars().anyMatch(letter -> "*?[{".indexOf(letter) >= 0);
  }
}
