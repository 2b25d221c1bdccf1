package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.study.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Builds nodes from the parser's events, counting each alias at its expanded size and depth. */
final class YamlTree {
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private record Anchored(YamlNode node, int values, int height) {}

  private final Iterator<Event> events;
  private final IntFunction<String> places;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  YamlTree(Iterator<Event> events, IntFunction<String> places) {
    this.events = events;
    this.places = places;
  }

  YamlNode document() {
    YamlNode root = null;
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent event) {
        YamlNode node = node(event, place(event), 0);
        if (node instanceof YamlNode.Scalar scalar && scalar.text().isEmpty()) {
          continue;
        }
        if (root != null) {
          throw new InputException(
              node.place() + ": a second YAML document starts here. Remove the '---' above it.");
        }
        root = node;
      }
    }
    return root == null ? new YamlNode.Scalar("", places.apply(1)) : root;
  }

  private YamlNode node(NodeEvent event, String place, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw new InputException(
            place
                + ": the alias "
                + Faults.quote("*" + alias.getAlias().getValue())
                + " has no finished anchor above it. Put text that starts with * in quotes.");
      }
      count(anchored.values(), depth + anchored.height(), place);
      return anchored.node();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = depth;
    count(1, depth, place);
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
      node = new YamlNode.Scalar(isNull ? "" : scalar.getValue(), place);
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      node = sequence(place, depth);
    } else {
      node = mapping(place, depth);
    }
    Anchored anchored = new Anchored(node, values - valuesBefore, deepest - depth);
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private YamlNode sequence(String place, int depth) {
    List<YamlNode> items = new ArrayList<>();
    while (events.next() instanceof NodeEvent item) {
      items.add(node(item, place(item), depth + 1));
    }
    return new YamlNode.Sequence(List.copyOf(items), place);
  }

  private YamlNode mapping(String place, int depth) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    while (events.next() instanceof NodeEvent event) {
      String keyPlace = place(event);
      if (!(node(event, keyPlace, depth + 1) instanceof YamlNode.Scalar key)) {
        throw new InputException(keyPlace + ": a key must be a name. Write 'key: value'.");
      }
      YamlNode earlier =
          entries.put(key.text(), node((NodeEvent) events.next(), keyPlace, depth + 1));
      if (earlier != null) {
        throw new InputException(
            keyPlace
                + ": the key "
                + Faults.quote(key.text())
                + " is given twice (first at "
                + earlier.place()
                + "). Keep one.");
      }
    }
    merge(entries);
    return new YamlNode.Mapping(Collections.unmodifiableMap(entries), place);
  }

  /** YAML's merge key: the mapping's own keys win, then the earlier of the merged ones. */
  private static void merge(Map<String, YamlNode> entries) {
    YamlNode merged = entries.remove("<<");
    if (merged == null) {
      return;
    }
    for (YamlNode each :
        merged instanceof YamlNode.Sequence list ? list.items() : List.of(merged)) {
      if (!(each instanceof YamlNode.Mapping mapping)) {
        throw new InputException(each.place() + ": '<<' merges only keys. Name a section's alias.");
      }
      mapping.entries().forEach(entries::putIfAbsent);
    }
  }

  private void count(int more, int depth, String place) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (values > InputLimits.YAML_VALUES || depth > InputLimits.YAML_DEPTH) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: with its aliases expanded, the file is over the limit of %,d values or %d"
                  + " levels. Write the settings out plainly.",
              place,
              InputLimits.YAML_VALUES,
              InputLimits.YAML_DEPTH));
    }
  }

  private String place(Event event) {
    return places.apply(event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1));
  }
}
