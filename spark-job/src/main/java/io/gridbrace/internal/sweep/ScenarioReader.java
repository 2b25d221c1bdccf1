package io.gridbrace.internal.sweep;

import io.gridbrace.internal.format.YamlNode;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.region.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The named hazards of a sweep file. */
final class ScenarioReader {
  private static final Range WEIGHT = Range.above(0, 1000);

  private final Nodes nodes;
  private final List<Sweep.Scenario> scenarios = new ArrayList<>();

  private ScenarioReader(Nodes nodes) {
    this.nodes = nodes;
  }

  /** They are keyed by name, or listed with a {@code name} in each. */
  static List<Sweep.Scenario> read(YamlNode section, Nodes nodes) {
    ScenarioReader reader = new ScenarioReader(nodes);
    if (section instanceof YamlNode.Mapping named) {
      named.entries().forEach((name, node) -> reader.add(Spelling.clean(name), node));
    } else {
      Nodes.items(section).forEach(node -> reader.add("", node));
    }
    return reader.scenarios;
  }

  private void add(String key, YamlNode node) {
    Map<String, YamlNode> keys = nodes.flat(node, "a hazard");
    String name =
        Optional.ofNullable(keys.remove("name"))
            .flatMap(given -> nodes.text(given, "name"))
            .orElse(key);
    if (name.isEmpty() || scenarios.stream().anyMatch(other -> other.name().equals(name))) {
      nodes.fault(node, "hazard " + Faults.quote(name) + " needs a name of its own. Give it one.");
    }
    YamlNode weight = keys.remove(keys.containsKey("annual_weight") ? "annual_weight" : "weight");
    if (weight == null) {
      nodes.fault(
          node,
          "hazard "
              + Faults.quote(name)
              + " has no annual_weight. Add how often a year brings it, such as 0.02 for one in fifty.");
    }
    Map<String, String> overrides = new LinkedHashMap<>();
    keys.forEach(
        (written, value) -> {
          String setting =
              written.contains(".") && !written.startsWith(Nodes.GUSTS)
                  ? written
                  : "hazard." + written;
          nodes
              .text(value, setting)
              .ifPresent(
                  text -> overrides.put(setting, nodes.override(setting, text, value, false)));
        });
    // Else a storm's speed would be passed over by a study whose own hazard is the year's peak.
    if (overrides.containsKey("hazard.speed_mph") || overrides.containsKey("hazard.gust_mph")) {
      overrides.putIfAbsent("hazard.type", "hazard.type=storm");
    } else if (overrides.containsKey("hazard.scale_mph") || overrides.containsKey("hazard.shape")) {
      overrides.putIfAbsent("hazard.type", "hazard.type=weibull");
    } else if (overrides.keySet().stream()
        .anyMatch(each -> each.startsWith("hazard." + Nodes.GUSTS))) {
      overrides.putIfAbsent("hazard.type", "hazard.type=return-periods");
    }
    double annual =
        Optional.ofNullable(weight)
            .flatMap(given -> nodes.number(given, "annual_weight", WEIGHT))
            .orElse(1.0);
    scenarios.add(new Sweep.Scenario(name, annual, List.copyOf(overrides.values())));
  }
}
