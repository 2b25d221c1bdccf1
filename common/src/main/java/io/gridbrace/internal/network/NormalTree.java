package io.gridbrace.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The normally closed lines as rooted trees, with the buses numbered so that each subtree is a run
 * of positions. A tree with a substation is rooted there.
 */
public final class NormalTree {
  private final int[] busAt;
  private final int[] positionOfBus;
  private final int[] lineAbove;
  private final int[] end;
  private final int[] below;

  public NormalTree(Network network) {
    int buses = network.buses().size();
    busAt = new int[buses];
    positionOfBus = new int[buses];
    lineAbove = new int[buses];
    end = new int[buses];
    below = new int[network.lines().size()];
    Arrays.fill(positionOfBus, -1);
    Arrays.fill(below, -1);
    List<List<Integer>> linesAt =
        Stream.<List<Integer>>generate(ArrayList::new).limit(buses).toList();
    for (int index = 0; index < below.length; index++) {
      Line line = network.lines().get(index);
      if (line.normallyClosed()) {
        linesAt.get(line.from()).add(index);
        linesAt.get(line.to()).add(index);
      }
    }
    boolean[] substation = network.substationBuses();
    Deque<int[]> waiting = new ArrayDeque<>();
    IntStream.concat(
            IntStream.range(0, buses).filter(bus -> substation[bus]), IntStream.range(0, buses))
        .forEach(root -> waiting.add(new int[] {root, -1}));
    int placed = 0;
    while (!waiting.isEmpty()) {
      int[] next = waiting.pop();
      if (positionOfBus[next[0]] < 0) {
        positionOfBus[next[0]] = placed;
        busAt[placed] = next[0];
        lineAbove[placed++] = next[1];
        linesAt
            .get(next[0])
            .forEach(
                line -> waiting.push(new int[] {network.lines().get(line).other(next[0]), line}));
      }
    }
    for (int position = buses - 1; position >= 0; position--) {
      end[position] = Math.max(end[position], position + 1);
      if (lineAbove[position] >= 0) {
        below[lineAbove[position]] = position;
        int parent = positionOfBus[network.lines().get(lineAbove[position]).other(busAt[position])];
        end[parent] = Math.max(end[parent], end[position]);
      }
    }
  }

  public int busAt(int position) {
    return busAt[position];
  }

  public int positionOfBus(int bus) {
    return positionOfBus[bus];
  }

  /** The line to the parent of the bus at this position, or −1 at a root. */
  public int lineAbove(int position) {
    return lineAbove[position];
  }

  /** The position just after the subtree that starts at this one. */
  public int end(int position) {
    return end[position];
  }

  /** The position of the bus that a line feeds, or −1 for a tie. */
  public int position(int line) {
    return below[line];
  }

  /** Whether the first line lies between the root and the second. */
  public boolean feeds(int upper, int lower) {
    return below[upper] >= 0 && below[upper] < below[lower] && below[lower] < end[below[upper]];
  }

  public int buses() {
    return busAt.length;
  }
}
