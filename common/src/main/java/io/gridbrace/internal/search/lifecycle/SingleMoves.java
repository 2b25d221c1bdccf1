package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Margins;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every change of one pole, or of one line's trimming or burying, valued by a plan's margins. */
final class SingleMoves {
  private final Shelf shelf;
  private final List<List<Plan.Item>> offered;

  SingleMoves(Shelf shelf) {
    this.shelf = shelf;
    offered =
        IntStream.range(0, shelf.study().network().lines().size())
            .mapToObj(
                line -> shelf.on(line).stream().filter(item -> !item.measure().isDevice()).toList())
            .toList();
  }

  /** The additions that save anything, and every removal. */
  List<Proposal> from(Plan plan, Margins margins) {
    List<List<Plan.Item>> held = shelf.byLine(plan);
    List<Proposal> proposals = new ArrayList<>();
    for (int line = 0; line < offered.size(); line++) {
      boolean buried =
          held.get(line).stream()
              .anyMatch(item -> item.measure().kind() == Measure.Kind.UNDERGROUND);
      for (Plan.Item item : held.get(line)) {
        if (!shelf.isFixed(item) && !item.measure().isDevice()) {
          proposals.add(
              new Proposal(new Move(List.of(item), List.of()), saving(margins, item, null)));
        }
      }
      for (Plan.Item item : buried ? List.<Plan.Item>of() : offered.get(line)) {
        double saving = saving(margins, item, item.measure());
        if (saving != 0 && !held.get(line).contains(item)) {
          shelf
              .adding(List.of(item), held)
              .ifPresent(move -> proposals.add(new Proposal(move, saving)));
        }
      }
    }
    return proposals;
  }

  private static double saving(Margins margins, Plan.Item place, @Nullable Measure measure) {
    return switch (place.measure().kind()) {
      case POLE -> margins.ofPole(place.target(), measure);
      case TRIM -> margins.ofTrimming(place.target(), measure);
      default -> margins.ofBurying(place.target());
    };
  }
}
