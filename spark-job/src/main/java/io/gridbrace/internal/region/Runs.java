package io.gridbrace.internal.region;

/** A regional command's runs, numbered from 0. Each has a result folder of its own. */
public interface Runs {
  Region region();

  int size();

  /** Its name among the runs. */
  String folder(int run);

  /** The same from the command's own folder. */
  default String path(int run) {
    return RegionFolder.RUNS + "/" + folder(run);
  }
}
