package io.gridbrace.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Where inputs come from. A location is a local path, or a URI that the implementation knows. */
public interface InputFiles {

  InputStream open(String location) throws IOException;

  boolean isFile(String location) throws IOException;

  /** The names in a folder, sorted; none where it is not a folder. */
  List<String> list(String folder) throws IOException;

  /** The folder that holds a location. */
  String parent(String location);

  /** A path as seen from a folder. An absolute path or URI stays as it is. */
  String resolve(String folder, String path);
}
