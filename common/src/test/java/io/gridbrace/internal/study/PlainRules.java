package io.gridbrace.internal.study;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** What can be built and what it costs, read the plain way: path by path, and bus by bus. */
public final class PlainRules {
  private final Study study;
  private final List<Line> lines;

  /** For each bus, the lines from its substation to it. */
  private final Map<Integer, List<Integer>> paths = new HashMap<>();

  public PlainRules(Study study) {
    this.study = study;
    lines = study.network().lines();
    study.network().sources().stream()
        .filter(source -> source.kind() == Source.Kind.SUBSTATION)
        .forEach(source -> walk(source.bus(), List.of()));
  }

  private void walk(int bus, List<Integer> path) {
    paths.put(bus, path);
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      if (line.normallyClosed()
          && (line.from() == bus || line.to() == bus)
          && !paths.containsKey(line.other(bus))) {
        walk(line.other(bus), Stream.concat(path.stream(), Stream.of(at)).toList());
      }
    }
  }

  public boolean allows(Plan plan) {
    Settings.Protection limits = study.settings().investment().protection();
    List<Line> after = plan.appliedTo(study.network()).lines();
    for (Plan.Item item : plan.items()) {
      int line = item.target();
      List<Integer> beyond =
          item.measure().isDevice()
              ? paths.keySet().stream().filter(bus -> paths.get(bus).contains(line)).toList()
              : List.of();
      ToLongFunction<Line.Protection> inSeries =
          device ->
              beyond.stream()
                  .mapToLong(
                      bus ->
                          paths.get(bus).stream()
                              .filter(on -> after.get(on).protection() == device)
                              .count())
                  .max()
                  .orElse(0);
      if (item.measure().kind() == Measure.Kind.RECLOSER
          && inSeries.applyAsLong(Line.Protection.RECLOSER) > limits.maxReclosersInSeries()) {
        return false;
      }
      if (item.measure().kind() == Measure.Kind.FUSE
          && (!lines.get(line).normallyClosed()
              || inSeries.applyAsLong(Line.Protection.FUSE) > limits.maxFusesInSeries()
              || amps(line, beyond) > limits.maxFuseAmps()
              || beyond.stream().anyMatch(bus -> barsFuseAbove(bus, after)))) {
        return false;
      }
    }
    return true;
  }

  private double amps(int line, List<Integer> beyond) {
    List<Bus> buses = beyond.stream().map(study.network().buses()::get).toList();
    double kva =
        Math.hypot(
            buses.stream().mapToDouble(Bus::pKw).sum(),
            buses.stream().mapToDouble(Bus::qKvar).sum());
    int conductors =
        study.poles().stream()
            .filter(pole -> pole.line() == line)
            .mapToInt(pole -> pole.build().conductors())
            .min()
            .orElse(3);
    int phases = lines.get(line).phases() == 0 ? Math.min(3, conductors) : lines.get(line).phases();
    return kva / (phases * buses.get(0).kv() / Math.sqrt(3));
  }

  private boolean barsFuseAbove(int bus, List<Line> after) {
    List<Integer> path = paths.get(bus);
    return study.network().sources().stream().anyMatch(source -> source.bus() == bus)
        || lines.stream()
            .anyMatch(line -> !line.normallyClosed() && (line.from() == bus || line.to() == bus))
        || after.get(path.get(path.size() - 1)).protection() == Line.Protection.RECLOSER;
  }

  /** A plan of bare items, with its risers. */
  public double spent(Plan plan) {
    Map<Integer, Double> riser = new HashMap<>();
    Set<Integer> overhead = new HashSet<>();
    for (int at = 0; at < lines.size(); at++) {
      int line = at;
      Optional<Plan.Item> cable =
          plan.items().stream()
              .filter(
                  item ->
                      item.measure().kind() == Measure.Kind.UNDERGROUND && item.target() == line)
              .findFirst();
      for (int bus : List.of(lines.get(at).from(), lines.get(at).to())) {
        if (cable.isPresent()) {
          riser.merge(bus, cable.get().measure().riserCost(), Math::max);
        } else if (!lines.get(at).underground()) {
          overhead.add(bus);
        }
      }
    }
    return plan.spent() + overhead.stream().mapToDouble(bus -> riser.getOrDefault(bus, 0.0)).sum();
  }
}
