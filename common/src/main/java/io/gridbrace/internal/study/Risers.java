package io.gridbrace.internal.study;

import io.gridbrace.internal.network.Groups;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The risers of a plan's new cable: one at each bus where it meets a line that stays overhead. The
 * cable with the costliest riser pays for it.
 */
public final class Risers {
  private static final int NOBODY = -1;

  private final List<Line> lines;
  private final int[][] linesAt;

  /** The measure that buries each line, if any does. */
  private final @Nullable Measure[] cable;

  public Risers(Network network) {
    lines = network.lines();
    linesAt =
        Groups.of(
            network.buses().size(),
            lines.stream().mapToInt(Line::from).toArray(),
            lines.stream().mapToInt(Line::to).toArray());
    cable = new Measure[lines.size()];
  }

  /** Carries an item out or takes it back, and gives what that adds to the risers' cost. */
  public double set(Plan.Item item, boolean on) {
    if (item.measure().kind() != Measure.Kind.UNDERGROUND) {
      return 0;
    }
    Line line = lines.get(item.target());
    double before = dollarsAt(line.from()) + dollarsAt(line.to());
    cable[item.target()] = on ? item.measure() : null;
    return dollarsAt(line.from()) + dollarsAt(line.to()) - before;
  }

  int paidBy(Plan.Item item) {
    if (item.measure().riserCost() == 0) {
      return 0;
    }
    Line line = lines.get(item.target());
    return (int)
        IntStream.of(line.from(), line.to()).filter(bus -> payer(bus) == item.target()).count();
  }

  private double dollarsAt(int bus) {
    return price(payer(bus));
  }

  private double price(int line) {
    Measure measure = line == NOBODY ? null : cable[line];
    return measure == null ? 0 : measure.riserCost();
  }

  private int payer(int bus) {
    int payer = NOBODY;
    boolean overhead = false;
    for (int line : linesAt[bus]) {
      overhead |= cable[line] == null && !lines.get(line).underground();
      payer = price(line) > price(payer) ? line : payer;
    }
    return overhead ? payer : NOBODY;
  }
}
