package io.gridbrace.internal.sweep;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.YamlNode;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.region.Nodes;
import io.gridbrace.internal.region.Region;
import io.gridbrace.internal.region.RegionFile;
import io.gridbrace.internal.simulation.Simulator;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a sweep file, and reports all of its faults together. Its studies are read by their runs.
 */
public final class SweepReader {
  private static final int MAX_RUNS = 1_000_000;
  private static final Range YEARS = Range.whole(Simulator.MIN_YEARS, Simulator.MAX_YEARS);

  private final RegionFile file;
  private final String location;
  private final Faults faults = new Faults();
  private final Nodes nodes = new Nodes(faults);

  private SweepReader(InputFiles files, String location) {
    file = new RegionFile(RegionFile.Kind.SWEEP, files, location, faults);
    this.location = location;
  }

  /** The overrides and the years come from the command line, and win over the file's own. */
  public static Sweep read(
      InputFiles files, String location, List<String> overrides, @Nullable Integer years) {
    return new SweepReader(files, location).read(overrides, years);
  }

  private Sweep read(List<String> overrides, @Nullable Integer years) {
    String name = file.name("Sweep");
    List<Region.Feeder> studies = file.studies();
    List<String> common = file.common(overrides);
    List<Sweep.Scenario> named = ScenarioReader.read(file.section("hazards"), nodes);
    List<Sweep.Scenario> hazards = named.isEmpty() ? List.of(Sweep.Scenario.UNNAMED) : named;
    List<Sweep.Axis> axes = axes(overrides, hazards);
    int simulated = years(years);
    double runs =
        axes.stream()
            .mapToDouble(axis -> axis.values().size())
            .reduce((double) studies.size() * hazards.size(), (a, b) -> a * b);
    if (runs > MAX_RUNS) {
      faults.add(
          String.format(
              Locale.ROOT,
              "%s: this makes %,.0f runs, and the limit is %,d. Vary less, or split the sweep.",
              location,
              runs,
              MAX_RUNS));
    }
    faults.throwIfAny();
    return new Sweep(
        new Region(name, studies, common, faults.warnings()), hazards, axes, simulated);
  }

  private List<Sweep.Axis> axes(List<String> overrides, List<Sweep.Scenario> hazards) {
    Set<String> given = keysOf(overrides.stream());
    Set<String> ofHazards = keysOf(hazards.stream().flatMap(hazard -> hazard.overrides().stream()));
    given.stream()
        .filter(ofHazards::contains)
        .forEach(
            key ->
                faults.add(
                    "--set " + key + " is also set by a hazard of " + location + ". Keep one."));
    List<Sweep.Axis> axes = new ArrayList<>();
    nodes
        .flat(file.section("vary"), "vary")
        .forEach(
            (key, node) -> {
              if (given.contains(key) || ofHazards.contains(key)) {
                nodes.fault(
                    node,
                    Faults.quote(key)
                        + " is varied, but "
                        + (given.contains(key) ? "--set" : "a hazard")
                        + " also sets it. Keep one.");
              }
              axes.add(new Sweep.Axis(key, values(key, node)));
            });
    return axes;
  }

  private List<String> values(String key, YamlNode list) {
    Set<String> values = new LinkedHashSet<>();
    int before = faults.count();
    if (Nodes.items(list).isEmpty()) {
      nodes.fault(list, Faults.quote(key) + " has no values. List some, such as [25, 50].");
    }
    for (YamlNode node : Nodes.items(list)) {
      Optional<String> text = nodes.text(node, "each value of " + key);
      if (text.isPresent() && !values.add(text.get())) {
        nodes.fault(
            node, Faults.printable(key) + " has " + Faults.quote(text.get()) + " twice. Keep one.");
      } else if (text.isPresent() && faults.count() == before) {
        nodes.override(key, text.get(), node, Nodes.items(list).size() == 1);
      }
    }
    return List.copyOf(values);
  }

  private int years(@Nullable Integer asked) {
    Map<String, YamlNode> keys = nodes.flat(file.section("simulate"), "simulate");
    YamlNode written = keys.remove("years");
    keys.forEach((key, node) -> nodes.unknown(node, "simulate." + key, List.of("simulate.years")));
    int own =
        written == null ? 0 : nodes.number(written, "simulate.years", YEARS).orElse(0.0).intValue();
    if (asked != null && !YEARS.holds(asked)) {
      faults.add("--years " + asked + " will not do. Give " + YEARS.wanted() + ".");
    }
    return asked != null ? asked : own;
  }

  private static Set<String> keysOf(Stream<String> overrides) {
    return overrides.map(Nodes::keyOf).collect(Collectors.toCollection(TreeSet::new));
  }
}
