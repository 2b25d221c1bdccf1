package io.gridbrace.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Ranks repairs by load restored for each crew-hour, seeing only connection and capacity. Whole
 * lines contract the feeder into blocks. The cheapest paths from sources with power to spare make a
 * forest of those blocks, and in it a line is worth as much as the densest group of blocks behind
 * it, as in scheduling under tree precedence. The forest is drawn again after each repair.
 */
final class SupplyPaths {
  private static final double NOTHING_KW = 1e-6;
  private static final int MOST_SOURCES_APART = 10;

  /** What the ranking may count on; each trusts less than the one before. */
  enum Supply {
    OVER_TIES,
    OVER_NORMAL_LINES,
    FROM_SUBSTATIONS
  }

  /** Buses that whole lines join, with the blocks behind them that are worth repairing along. */
  private static final class Block {
    final List<Block> behind = new ArrayList<>(0);
    final int line;
    final double spareKw;
    double work;
    double kw;
    double dollars;

    Block(int line, double work, double spareKw) {
      this.line = line;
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

  /** A broken line out of a block, and the work from the source to its far bus. */
  private record Crossing(long work, int line, int bus, Block from) {}

  private static final Comparator<Crossing> NEAREST =
      Comparator.comparingLong(Crossing::work).thenComparingInt(Crossing::line);

  private final Feeder feeder;
  private final boolean overTies;
  private final int[] workLeft;
  private final double[] waitingKw;
  private final double[] spareKw;
  private final boolean[] reached;
  private final int[] flooded;

  /** Takes the work left on each line of the network, and clears it as it chooses lines. */
  SupplyPaths(Feeder feeder, Supply supply, int[] workLeft) {
    this.feeder = feeder;
    this.workLeft = workLeft;
    overTies = supply == Supply.OVER_TIES;
    waitingKw = feeder.demandKw.clone();
    spareKw = (supply == Supply.FROM_SUBSTATIONS ? feeder.substationKw : feeder.capacityKw).clone();
    reached = new boolean[waitingKw.length];
    flooded = new int[waitingKw.length];
  }

  /** The line to repair next, or −1 once no repair would restore anything. */
  int next() {
    serveWhatIsReached();
    List<Integer> sources =
        Arrays.stream(feeder.sourceBuses)
            .filter(bus -> spareKw[bus] > NOTHING_KW)
            .boxed()
            .sorted(Comparator.comparingDouble(bus -> -spareKw[bus]))
            .toList();
    // In a shared search, a source with little to spare would stand in the way of a larger one.
    int apart = Math.min(sources.size(), MOST_SOURCES_APART);
    List<Block> first = firstSteps(sources.subList(apart, sources.size()));
    sources.subList(0, apart).forEach(bus -> first.addAll(firstSteps(List.of(bus))));
    Block best = first.stream().max(Comparator.comparingDouble(Block::rate)).orElse(null);
    if (best == null || best.rate() <= 0) {
      return -1;
    }
    workLeft[best.line] = 0;
    return best.line;
  }

  /** The blocks one repair away from these sources, each with the best group behind it. */
  private List<Block> firstSteps(List<Integer> sources) {
    Arrays.fill(reached, false);
    PriorityQueue<Crossing> crossings = new PriorityQueue<>(NEAREST);
    List<Block> roots = new ArrayList<>();
    for (int bus : sources) {
      if (!reached[bus]) {
        roots.add(open(new Block(-1, 0, spareKw[bus]), bus, 0, crossings));
      }
    }
    List<Block> blocks = new ArrayList<>();
    while (!crossings.isEmpty()) {
      Crossing crossing = crossings.remove();
      if (!reached[crossing.bus()]) {
        Block block =
            new Block(crossing.line(), workLeft[crossing.line()], crossing.from().spareKw);
        crossing.from().behind.add(block);
        blocks.add(open(block, crossing.bus(), crossing.work(), crossings));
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
      int bus = flooded[at];
      block.kw += waitingKw[bus];
      block.dollars += waitingKw[bus] * feeder.pricePerKwh[bus];
      for (Feeder.Arc arc : feeder.arcs[bus]) {
        if (!reached[arc.to()] && (overTies || !arc.tie())) {
          crossings.add(new Crossing(work + workLeft[arc.line()], arc.line(), arc.to(), block));
        }
      }
    }
    return block;
  }

  /** Spends each source's spare power on the waiting load that whole lines reach. */
  private void serveWhatIsReached() {
    for (int source : feeder.sourceBuses) {
      if (spareKw[source] > NOTHING_KW) {
        Arrays.fill(reached, false);
        int size = flood(source);
        double waiting = 0;
        for (int at = 0; at < size; at++) {
          waiting += waitingKw[flooded[at]];
          if (at > 0 && !feeder.grid.oneWay()) {
            spareKw[source] += spareKw[flooded[at]];
            spareKw[flooded[at]] = 0;
          }
        }
        double left = waiting > spareKw[source] + NOTHING_KW ? 1 - spareKw[source] / waiting : 0;
        spareKw[source] = Math.max(0, spareKw[source] - waiting);
        for (int at = 0; at < size; at++) {
          waitingKw[flooded[at]] *= left;
        }
      }
    }
  }

  /** Lists the buses not yet reached that whole lines lead to from this one, and counts them. */
  private int flood(int entry) {
    int size = 0;
    flooded[size++] = entry;
    reached[entry] = true;
    for (int at = 0; at < size; at++) {
      for (Feeder.Arc arc : feeder.arcs[flooded[at]]) {
        if (!reached[arc.to()] && workLeft[arc.line()] == 0 && (overTies || !arc.tie())) {
          reached[arc.to()] = true;
          flooded[size++] = arc.to();
        }
      }
    }
    return size;
  }
}
