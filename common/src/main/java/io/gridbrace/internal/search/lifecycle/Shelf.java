package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Catalogue;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a search may buy: the measures that it is allowed, wherever nothing stands in their way. */
final class Shelf {
  private final Risk risk;
  private final Study study;
  private final Catalogue catalogue;
  private final List<Measure> measures;
  private final Set<Plan.Item> excluded;
  private final Set<Plan.Item> fixed;
  private final int[][] polesByLine;

  Shelf(Risk risk, List<Measure> measures) {
    this.risk = risk;
    this.measures = measures;
    study = risk.study();
    catalogue = new Catalogue(study);
    excluded = Set.copyOf(study.mandates().excluded());
    fixed = Set.copyOf(study.mandates().included().items());
    polesByLine = risk.order();
  }

  Study study() {
    return study;
  }

  /** The same shelf with fewer measures on it. */
  Shelf only(Predicate<Measure> kept) {
    return measures.stream().allMatch(kept)
        ? this
        : new Shelf(risk, measures.stream().filter(kept).toList());
  }

  int[] poles(int line) {
    return polesByLine[line];
  }

  /** What can be bought of one kind at a pole or a line, cheapest first. */
  List<Plan.Item> at(Measure.Kind kind, int target) {
    boolean useless =
        kind == Measure.Kind.POLE
            ? study.poles().get(target).details().barred()
            : kind.site() == Measure.Site.LENGTH && polesByLine[target].length == 0;
    return measures.stream()
        .filter(
            measure ->
                !useless && measure.kind() == kind && catalogue.obstacle(measure, target).isEmpty())
        .map(measure -> catalogue.item(measure, target))
        .filter(item -> !excluded.contains(item))
        .sorted(Comparator.comparingDouble(Plan.Item::dollars))
        .toList();
  }

  /** All that can be bought on a line, its poles included. */
  List<Plan.Item> on(int line) {
    return Arrays.stream(Measure.Kind.values())
        .flatMap(
            kind ->
                (kind == Measure.Kind.POLE ? Arrays.stream(polesByLine[line]) : IntStream.of(line))
                    .mapToObj(target -> at(kind, target)))
        .flatMap(List::stream)
        .toList();
  }

  boolean isFixed(Plan.Item item) {
    return fixed.contains(item);
  }

  boolean fitTogether(Plan.Item first, Plan.Item second) {
    return catalogue.fitTogether(first, second);
  }

  /** A plan's items on each line. */
  List<List<Plan.Item>> byLine(Plan plan) {
    List<List<Plan.Item>> byLine =
        Stream.<List<Plan.Item>>generate(ArrayList::new).limit(polesByLine.length).toList();
    plan.items().forEach(item -> byLine.get(item.line(study)).add(item));
    return byLine;
  }

  /**
   * The move that adds these items in place of whatever does not fit with them; empty if any of
   * that is fixed.
   */
  Optional<Move> adding(List<Plan.Item> items, List<List<Plan.Item>> held) {
    List<Plan.Item> displaced =
        items.stream()
            .flatMap(
                item ->
                    held.get(item.line(study)).stream().filter(other -> !fitTogether(item, other)))
            .distinct()
            .toList();
    return items.isEmpty() || displaced.stream().anyMatch(this::isFixed)
        ? Optional.empty()
        : Optional.of(new Move(displaced, items));
  }
}
