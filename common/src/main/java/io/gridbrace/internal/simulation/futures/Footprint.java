package io.gridbrace.internal.simulation.futures;

import io.gridbrace.internal.network.Forest;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.study.Study;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The poles and lines whose failures may cost otherwise after a move. */
final class Footprint {
  private final BitSet poles = new BitSet();
  private final BitSet lines = new BitSet();

  /** The lines that are touched as a whole, and not only at some poles. */
  private final BitSet wholeLines = new BitSet();

  /** The topology is that before the move. */
  Footprint(Move move, Study study, Topology topology) {
    move.items()
        .forEach(
            item -> {
              lines.set(item.line(study));
              (item.isPole() ? poles : wholeLines).set(item.target());
              if (item.measure().isDevice()) {
                addDevice(item.target(), topology);
              }
            });
    lines.or(wholeLines);
  }

  /**
   * A boundary matters to faults below it; to those above, only if a tie or a generator could feed
   * what it saves.
   */
  private void addDevice(int line, Topology topology) {
    if (!topology.normallyClosed[line]) {
      wholeLines.set(0, topology.lines);
      return;
    }
    Forest normal = topology.normal();
    Zones zones = topology.zones(Stage.SHOCK);
    int top =
        normal.parentLine[topology.to[line]] == line ? topology.to[line] : topology.from[line];
    for (Deque<Integer> waiting = new ArrayDeque<>(List.of(top)); !waiting.isEmpty(); ) {
      int bus = waiting.pop();
      for (int next : topology.linesAt(bus)) {
        if (topology.normallyClosed[next] && next != normal.parentLine[bus]) {
          waiting.push(topology.other(next, bus));
        }
        if (zones.ofLine(next) == zones.ofLine(line)) {
          wholeLines.set(next);
        }
      }
    }
    if (topology.backed()[top]) {
      Arrays.stream(zones.lines(zones.ofBus(normal.parent(top)))).forEach(wholeLines::set);
    }
  }

  /** The sampled years in which any of them can fail. */
  int[] years(FutureBatch batch) {
    BitSet years = new BitSet(batch.size());
    for (int line = lines.nextSetBit(0); line >= 0; line = lines.nextSetBit(line + 1)) {
      for (int year : batch.yearsOfLine()[line]) {
        if (!years.get(year) && (wholeLines.get(line) || breaksPole(batch, year, line))) {
          years.set(year);
        }
      }
    }
    return years.stream().toArray();
  }

  private boolean breaksPole(FutureBatch batch, int year, int line) {
    int first = batch.start()[year];
    int end = batch.start()[year + 1];
    int at = Arrays.binarySearch(batch.line(), first, end, line);
    while (at > first && batch.line()[at - 1] == line) {
      at--;
    }
    for (; at < end && batch.line()[at] == line; at++) {
      if (batch.pole()[at] >= 0 && poles.get(batch.pole()[at])) {
        return true;
      }
    }
    return false;
  }
}
