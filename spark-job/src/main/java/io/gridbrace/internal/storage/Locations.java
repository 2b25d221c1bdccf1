package io.gridbrace.internal.storage;

import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.study.InputException;
import java.io.File;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;

/**
 * Paths and URIs as users write them. One without a scheme is a path on this machine, whatever
 * Hadoop's default file system is. No character in either is a pattern or an escape.
 */
public final class Locations {
  private static final Pattern URI =
      Pattern.compile("(?i)[a-z][a-z0-9+.-]+://|(?:file|hdfs|viewfs):/");
  private static final LocalFiles LOCAL = new LocalFiles();

  private Locations() {}

  public static boolean isUri(String location) {
    return URI.matcher(location).lookingAt();
  }

  public static boolean isLocal(String location) {
    return !isUri(location) || location.regionMatches(true, 0, "file:", 0, 5);
  }

  /** The same place, whatever the working folder is. */
  public static String absolute(String location) {
    return isUri(location) ? location : new File(location).getAbsolutePath();
  }

  public static String child(String folder, String name) {
    return folder.endsWith("/") ? folder + name : folder + "/" + name;
  }

  static String parent(String location) {
    if (!isUri(location)) {
      return LOCAL.parent(location);
    }
    Path parent = hadoop(location).getParent();
    return parent == null ? location : text(parent);
  }

  static String resolve(String folder, String path) {
    if (isUri(path)) {
      return path;
    }
    if (!isUri(folder)) {
      return LOCAL.resolve(folder, path);
    }
    return path.startsWith("/") ? path : text(hadoop(child(folder, path)));
  }

  /** Hadoop's own text drops the two slashes of a URI without a host, which mark it as a URI. */
  private static String text(Path path) {
    var uri = path.toUri();
    return uri.getScheme()
        + "://"
        + Objects.toString(uri.getAuthority(), "")
        + uri.getPath().replaceFirst("(?<=.)/$", "");
  }

  /** One spelling for each file, with local links followed. */
  public static String canonical(String location) throws IOException {
    Path path = hadoop(location);
    return isLocal(location) ? new File(path.toUri().getPath()).getCanonicalPath() : text(path);
  }

  static Path hadoop(String location) {
    try {
      return isUri(location) ? new Path(location) : new Path("file", null, absolute(location));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "'" + location + "' is not a path or URI: " + e.getMessage() + ". Correct it.");
    }
  }
}
