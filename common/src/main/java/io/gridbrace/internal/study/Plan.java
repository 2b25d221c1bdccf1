package io.gridbrace.internal.study;

import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Priced measures, each at its place: poles first, and then lines. */
public record Plan(List<Item> items) {

  private static final Comparator<Item> BY_PLACE =
      Comparator.<Item, Boolean>comparing(item -> !item.isPole())
          .thenComparingInt(Item::target)
          .thenComparing(item -> item.measure().kind());

  public static final Plan NONE = new Plan(List.of());

  /** Totals within this many dollars are equal. */
  public static final double CENT = 0.005;

  /** What adding prices in another order can change. A budget forgives this much. */
  public static final double DUST = 1e-6;

  /**
   * One measure at one place.
   *
   * @param target the index of a pole for a pole measure, and else of a line
   * @param dollars what it costs, its risers included; for a yearly cost, the present value
   * @param risers those of its plan that it pays for: see {@link Catalogue#priced}
   */
  public record Item(Measure measure, int target, double dollars, int risers) {
    public Item(Measure measure, int target, double dollars) {
      this(measure, target, dollars, 0);
    }

    public boolean isPole() {
      return measure.kind().site() == Measure.Site.POLE;
    }

    /** The line that it is on. */
    public int line(Study study) {
      return isPole() ? study.poles().get(target).line() : target;
    }
  }

  public Plan {
    items = items.stream().sorted(BY_PLACE).distinct().toList();
  }

  /** The plan that replaces these poles with their like, at the study's one price. */
  public static Plan replacing(Study study, Collection<Integer> poles) {
    Measure measure = study.settings().replacement();
    return new Plan(poles.stream().map(pole -> new Item(measure, pole, measure.cost())).toList());
  }

  /** How many items it has, of every kind. */
  public int size() {
    return items.size();
  }

  public double spent() {
    return items.stream().mapToDouble(Item::dollars).sum();
  }

  public double spentOn(Measure.Kind kind) {
    return items.stream()
        .filter(item -> item.measure().kind() == kind)
        .mapToDouble(Item::dollars)
        .sum();
  }

  /** The poles that it replaces, ascending. */
  public List<Integer> poles() {
    return items.stream().filter(Item::isPole).map(Item::target).toList();
  }

  /** How many of those stand on each line. */
  public int[] byLine(Study study) {
    int[] counts = new int[study.network().lines().size()];
    poles().forEach(pole -> counts[study.poles().get(pole).line()]++);
    return counts;
  }

  /** Its fuses, reclosers and remote switches alone. */
  public Plan devices() {
    return new Plan(items.stream().filter(item -> item.measure().isDevice()).toList());
  }

  /** The feeder with this plan's devices in it. */
  public Network appliedTo(Network network) {
    List<Line> lines = new ArrayList<>(network.lines());
    for (Item item : devices().items) {
      lines.set(item.target(), item.measure().kind().installedOn(lines.get(item.target())));
    }
    return new Network(network.buses(), lines, network.sources());
  }
}
