package io.gridbrace.internal.search;

/** Follows a run, and may ask it to stop. Called on the thread that started the run. */
public interface Observer {

  Observer SILENT = new Observer() {};

  /** A step has begun or moved on. */
  default void progress(String message) {}

  /** A generation is done. The state is the one to checkpoint. */
  default void generation(SearchState state, int generations) {}

  /** Once true, the run ends soon with the best plan so far. */
  default boolean stopRequested() {
    return false;
  }
}
