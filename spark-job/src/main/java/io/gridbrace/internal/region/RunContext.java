package io.gridbrace.internal.region;

import io.gridbrace.internal.storage.Lease;
import io.gridbrace.internal.storage.Locations;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.work.Tools;
import java.util.Map;

/**
 * What holds for every run of a regional command. It is broadcast once.
 *
 * @param workingFolder the driver's, from which relative paths are seen
 */
public record RunContext(
    Lease.Claim claim,
    Map<String, String> hadoopSettings,
    String workingFolder,
    Tools tools,
    String build,
    boolean fresh) {

  public static RunContext of(
      Lease.Claim claim, Storage storage, Tools tools, String build, boolean fresh) {
    return new RunContext(
        claim, storage.hadoopSettings(), Locations.absolute(""), tools, build, fresh);
  }

  String folderOf(RunRequest request) {
    return Locations.child(claim.folder(), RegionFolder.RUNS + "/" + request.folder());
  }

  /** The file by which the driver asks every run to stop. */
  String stopFile() {
    return Locations.child(claim.folder(), ResultFolder.WORK + "/stop-" + claim.name());
  }
}
