package io.gridbrace.internal.event.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Ranks repairs by load restored for each crew-hour, seeing only connection and capacity. The paths
 * of least work from sources with power to spare make a forest, and in it a faulted zone is worth
 * as much as the densest group behind it, as in scheduling under tree precedence. The forest is
 * drawn again after each repair, which takes time in the square of the damage: Horn's rule draws it
 * once.
 */
final class RepairRanking {
  private static final double NOTHING_KW = 1e-6;
  private static final int MAX_SOURCES_APART = 10;

  /** What the ranking may count on; each trusts less than the one before. */
  private enum Supply {
    OVER_TIES,
    OVER_NORMAL_LINES,
    FROM_SUBSTATIONS
  }

  /**
   * Nodes in service that are joined, with the blocks behind them that are worth repairing along.
   */
  private static final class Block {
    final List<Block> behind = new ArrayList<>(0);
    final int node;
    final double spareKw;
    double work;
    double kw;
    double dollars;

    Block(int node, double work, double spareKw) {
      this.node = node;
      this.work = work;
      this.spareKw = spareKw;
    }

    double rate() {
      return rate(work, kw, dollars);
    }

    double rate(double allWork, double allKw, double allDollars) {
      return allDollars * (allKw > spareKw ? spareKw / allKw : 1) / allWork;
    }

    void absorb() {
      behind.sort(Comparator.comparingDouble(block -> -block.rate()));
      for (Block next : behind) {
        if (rate(work + next.work, kw + next.kw, dollars + next.dollars) > rate()) {
          work += next.work;
          kw += next.kw;
          dollars += next.dollars;
        }
      }
    }
  }

  /** A faulted node next to a block, and the work from the source to its far side. */
  private record Crossing(long work, int firstLine, int node, Block from) {}

  private static final Comparator<Crossing> NEAREST =
      Comparator.comparingLong(Crossing::work).thenComparingInt(Crossing::firstLine);

  private final RepairNetwork network;
  private final int[][] next;
  private final long[] workLeft;
  private final double[] waitingKw;
  private final double[] waitingDollars;
  private final double[] spareKw;

  /** The nodes with a source, smallest first. */
  private final int[] sources;

  private final boolean[] reached;
  private final int[] flooded;

  private RepairRanking(RepairNetwork network, Supply supply, long[] workLeft) {
    this.network = network;
    this.workLeft = workLeft;
    next = network.successors(supply == Supply.OVER_TIES);
    waitingKw = network.kw();
    waitingDollars = network.dollars();
    spareKw = network.capacityKw(supply == Supply.FROM_SUBSTATIONS);
    sources =
        Arrays.stream(network.graph.nodeOfSource())
            .distinct()
            .boxed()
            .sorted(Comparator.comparingDouble(node -> spareKw[node]))
            .mapToInt(node -> node)
            .toArray();
    reached = new boolean[workLeft.length];
    flooded = new int[workLeft.length];
  }

  /** Positions in the damage. Where one kind of supply sees no more to gain, the next goes on. */
  static int[] order(RepairNetwork network, boolean overTies) {
    long[] workLeft = network.work.clone();
    IntStream.Builder nodes = IntStream.builder();
    for (Supply supply :
        EnumSet.range(
            overTies ? Supply.OVER_TIES : Supply.OVER_NORMAL_LINES, Supply.FROM_SUBSTATIONS)) {
      RepairRanking ranking = new RepairRanking(network, supply, workLeft);
      for (int node = ranking.next(); node >= 0; node = ranking.next()) {
        nodes.add(node);
      }
    }
    Arrays.stream(network.graph.nodeOfDamage())
        .filter(node -> workLeft[node] > 0)
        .distinct()
        .forEach(nodes);
    return network.linesOf(nodes.build().toArray());
  }

  /** The node to repair next, whose work it clears; or −1 once no repair would restore anything. */
  private int next() {
    serveWhatIsReached();
    List<Integer> spare =
        Arrays.stream(sources)
            .filter(node -> spareKw[node] > NOTHING_KW)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -spareKw[node]))
            .toList();
    // In a shared search, a source with little to spare would stand in the way of a larger one.
    int apart = Math.min(spare.size(), MAX_SOURCES_APART);
    List<Block> first = firstSteps(spare.subList(apart, spare.size()));
    spare.subList(0, apart).forEach(node -> first.addAll(firstSteps(List.of(node))));
    Block best = first.stream().max(Comparator.comparingDouble(Block::rate)).orElse(null);
    if (best == null || best.rate() <= 0) {
      return -1;
    }
    workLeft[best.node] = 0;
    return best.node;
  }

  /** The blocks one repair away from these sources, each with the best group behind it. */
  private List<Block> firstSteps(List<Integer> from) {
    Arrays.fill(reached, false);
    PriorityQueue<Crossing> crossings = new PriorityQueue<>(NEAREST);
    List<Block> roots = new ArrayList<>();
    for (int node : from) {
      Block root = new Block(-1, 0, spareKw[node]);
      if (workLeft[node] > 0) {
        // A generator in a faulted zone waits for that zone's repair.
        crossings.add(new Crossing(workLeft[node], network.firstLine(node), node, root));
        roots.add(root);
      } else if (!reached[node]) {
        roots.add(open(root, node, 0, crossings));
      }
    }
    List<Block> blocks = new ArrayList<>();
    while (!crossings.isEmpty()) {
      Crossing crossing = crossings.remove();
      if (!reached[crossing.node()]) {
        Block block =
            new Block(crossing.node(), (double) workLeft[crossing.node()], crossing.from().spareKw);
        crossing.from().behind.add(block);
        blocks.add(open(block, crossing.node(), crossing.work(), crossings));
      }
    }
    for (int at = blocks.size() - 1; at >= 0; at--) {
      blocks.get(at).absorb();
    }
    List<Block> first = new ArrayList<>();
    roots.forEach(root -> first.addAll(root.behind));
    return first;
  }

  private Block open(Block block, int entry, long work, PriorityQueue<Crossing> crossings) {
    int size = flood(entry);
    for (int at = 0; at < size; at++) {
      int node = flooded[at];
      block.kw += waitingKw[node];
      block.dollars += waitingDollars[node];
      for (int to : next[node]) {
        if (!reached[to]) {
          crossings.add(new Crossing(work + workLeft[to], network.firstLine(to), to, block));
        }
      }
    }
    return block;
  }

  /** Spends each source's spare power on the waiting load that it reaches. */
  private void serveWhatIsReached() {
    for (int source : sources) {
      if (spareKw[source] > NOTHING_KW && workLeft[source] == 0) {
        Arrays.fill(reached, false);
        int size = flood(source);
        double waiting = 0;
        for (int at = 0; at < size; at++) {
          waiting += waitingKw[flooded[at]];
          if (at > 0 && !network.isOneWay()) {
            spareKw[source] += spareKw[flooded[at]];
            spareKw[flooded[at]] = 0;
          }
        }
        double left = waiting > spareKw[source] + NOTHING_KW ? 1 - spareKw[source] / waiting : 0;
        spareKw[source] = Math.max(0, spareKw[source] - waiting);
        for (int at = 0; at < size; at++) {
          waitingKw[flooded[at]] *= left;
          waitingDollars[flooded[at]] *= left;
        }
      }
    }
  }

  /** Lists this node and those in service, not yet reached, that it leads to, and counts them. */
  private int flood(int entry) {
    int size = 0;
    flooded[size++] = entry;
    reached[entry] = true;
    for (int at = 0; at < size; at++) {
      for (int to : next[flooded[at]]) {
        if (!reached[to] && workLeft[to] == 0) {
          reached[to] = true;
          flooded[size++] = to;
        }
      }
    }
    return size;
  }
}
