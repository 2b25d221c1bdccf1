package io.gridbrace.cli;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.TaskContext;

/** A store under driver:// that looks empty from a task, as the driver's disk does on a cluster. */
public final class DriversDisk extends RawLocalFileSystem {
  @Override
  public URI getUri() {
    return URI.create("driver:///");
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    if (TaskContext.get() != null) {
      throw new FileNotFoundException(path.toString());
    }
    return super.getFileStatus(path);
  }
}
