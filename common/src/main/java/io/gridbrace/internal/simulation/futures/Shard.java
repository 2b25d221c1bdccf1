package io.gridbrace.internal.simulation.futures;

import java.util.ArrayList;
import java.util.List;

/** What one task takes: some batches, for some of a job's moves or plans. Each end is left out. */
public record Shard(int firstBatch, int endBatch, int firstRow, int endRow) {

  /**
   * About one for each core. Rows are split, in blocks of so many, only where there are too few
   * batches for that.
   */
  List<Shard> split(int rowsTogether, int cores) {
    int batches = batches();
    int rows = rows();
    int blocks = (rows + rowsTogether - 1) / rowsTogether;
    int across = Math.min(batches, cores);
    // Equal shares of the batches matter more than one task for each core.
    while (blocks > 1 && batches % across != 0 && batches / across < 4) {
      across--;
    }
    int down = Math.min(blocks, cores / across);
    List<Shard> shards = new ArrayList<>();
    for (int row = 0; row < down; row++) {
      for (int part = 0; part < across; part++) {
        shards.add(
            new Shard(
                firstBatch + part * batches / across,
                firstBatch + (part + 1) * batches / across,
                firstRow + row * blocks / down * rowsTogether,
                firstRow + Math.min(rows, (row + 1) * blocks / down * rowsTogether)));
      }
    }
    return shards;
  }

  int batches() {
    return endBatch - firstBatch;
  }

  int rows() {
    return endRow - firstRow;
  }

  /** Where a figure stands in the shard's result. */
  int place(int row, int batch) {
    return (row - firstRow) * batches() + batch - firstBatch;
  }
}
