package io.gridbrace.internal.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** Hadoop's local file system without its .crc files, and without a chmod process for each file. */
final class PlainLocalFileSystem extends RawLocalFileSystem {
  static PlainLocalFileSystem open() {
    PlainLocalFileSystem files = new PlainLocalFileSystem();
    try {
      files.initialize(URI.create("file:///"), new Configuration(false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  /** The user's umask decides, as it does for any other program. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
