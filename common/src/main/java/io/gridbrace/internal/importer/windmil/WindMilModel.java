package io.gridbrace.internal.importer.windmil;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.importer.windmil.WindMilElement.ElementType;
import io.gridbrace.internal.importer.windmil.WindMilRow.Field;
import io.gridbrace.internal.study.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The elements of a .std file, each linked to its parent. */
final class WindMilModel {
  private static final Set<String> NO_PARENT = Set.of("ROOT", "0", "");

  /** Mapping systems write rows of this type, which are no elements. */
  private static final String MARKER = "0";

  private static final Field PARTNER = new Field(10, "the partner");
  private static final Field PARTNER_GUID = new Field(48, "the partner's GUID");
  private static final Field FEEDER_NAME = new Field(19, "the feeder's name");
  private static final Field PHASE_PARENT = new Field(27, "a phase's parent");
  private static final Field MULTI_PARENT = new Field(30, "the mark of several parents");

  private final String location;
  private final List<WindMilElement> elements;
  private final Map<String, List<WindMilElement>> byName;
  private final Map<String, WindMilElement> byGuid = new HashMap<>();

  WindMilModel(String location, List<WindMilRow> rows) {
    this.location = location;
    elements =
        rows.stream()
            .filter(row -> !row.text(WindMilRow.TYPE).equals(MARKER))
            .map(WindMilElement::new)
            .toList();
    byName =
        elements.stream().collect(Collectors.groupingBy(each -> each.row.key(WindMilRow.NAME)));
    for (WindMilElement each : elements) {
      String guid = each.row.key(WindMilElement.GUID);
      if (!guid.isEmpty() && byGuid.putIfAbsent(guid, each) != null) {
        throw each.row.fault(
            Faults.quote(each.name())
                + " has the GUID of an earlier row. Delete the row that repeats");
      }
    }
    elements.forEach(this::link);
    Set<WindMilElement> rooted =
        new HashSet<>(outwards(elements.stream().filter(each -> each.parent == null)));
    for (WindMilElement each : elements) {
      if (!rooted.contains(each)) {
        throw each.row.fault(
            "the parents of "
                + Faults.quote(each.name())
                + " form a circle. Give them a path to a source");
      }
    }
  }

  private void link(WindMilElement element) {
    WindMilRow row = element.row;
    if (element.type != ElementType.SOURCE && !NO_PARENT.contains(row.key(WindMilElement.PARENT))) {
      WindMilElement parent =
          find(row, WindMilElement.PARENT, WindMilElement.PARENT_GUID)
              .orElseThrow(
                  () ->
                      row.wrong(
                          WindMilElement.PARENT,
                          "the name of one element of the file, or export the whole circuit"));
      element.parent = parent;
      parent.children.add(element);
    }
    if (element.type == ElementType.SWITCH) {
      element.partner =
          find(row, PARTNER, PARTNER_GUID)
              .filter(other -> other.type == ElementType.SWITCH && !other.equals(element))
              .orElse(null);
    }
  }

  /** Names may repeat, and then the GUID tells which is meant. */
  private Optional<WindMilElement> find(WindMilRow row, Field name, Field guid) {
    List<WindMilElement> named = byName.getOrDefault(row.key(name), List.of());
    return Optional.ofNullable(named.size() == 1 ? named.get(0) : byGuid.get(row.key(guid)));
  }

  /** The other parents of a node at which phases that ran apart meet again. */
  List<WindMilElement> otherParents(WindMilElement node) {
    if (node.type != ElementType.NODE || !node.row.text(MULTI_PARENT).equals("1")) {
      return List.of();
    }
    return node.onItsPhases(PHASE_PARENT).stream()
        .flatMap(field -> byName.getOrDefault(node.row.key(field), List.of()).stream().limit(1))
        .filter(other -> !other.equals(node.parent))
        .distinct()
        .toList();
  }

  /**
   * The elements that are not among these, but for switches, whose far halves hang from nothing.
   */
  List<WindMilElement> adrift(List<WindMilElement> fed) {
    Set<WindMilElement> known = new HashSet<>(fed);
    return elements.stream()
        .filter(each -> !known.contains(each) && each.type != ElementType.SWITCH)
        .toList();
  }

  /**
   * The elements to import, each after its parent.
   *
   * @param feeders names of the elements whose circuits are wanted; none for all
   */
  List<WindMilElement> chosen(List<String> feeders) {
    List<WindMilElement> sources =
        elements.stream().filter(each -> each.type == ElementType.SOURCE).toList();
    if (sources.isEmpty()) {
      throw new InputException(
          location + ": there is no source. Export the circuit from its substation down.");
    }
    List<WindMilElement> fed = outwards(sources.stream());
    Set<WindMilElement> wanted = new HashSet<>(feeders.isEmpty() ? fed : List.of());
    for (String feeder : feeders) {
      WindMilElement head = head(feeder, fed);
      wanted.addAll(outwards(Stream.of(head)));
      Stream.iterate(head, Objects::nonNull, each -> each.parent).forEach(wanted::add);
    }
    // A section that is dead behind an open switch hangs from that switch's far half.
    Stream<WindMilElement> dead =
        elements.stream()
            .filter(
                each ->
                    each.parent == null
                        && !each.children.isEmpty()
                        && wanted.contains(each.partner));
    return Stream.concat(fed.stream().filter(wanted::contains), outwards(dead).stream()).toList();
  }

  private WindMilElement head(String feeder, List<WindMilElement> fed) {
    Stream<WindMilElement> bays = fed.stream().filter(WindMilDevices::isFeederBay);
    return Stream.concat(
            fed.stream().filter(each -> each.name().equalsIgnoreCase(feeder)),
            bays.filter(bay -> bay.row.text(FEEDER_NAME).equalsIgnoreCase(feeder)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    location
                        + ": --feeder "
                        + feeder
                        + " is not in the export. Give a source or a feeder's bay: "
                        + Notes.some(
                            fed.stream()
                                .filter(
                                    each ->
                                        each.type == ElementType.SOURCE
                                            || WindMilDevices.isFeederBay(each))
                                .map(WindMilElement::name)
                                .toList(),
                            200)
                        + "."));
  }

  private static List<WindMilElement> outwards(Stream<WindMilElement> roots) {
    List<WindMilElement> order = roots.collect(Collectors.toCollection(ArrayList::new));
    for (int at = 0; at < order.size(); at++) {
      order.addAll(order.get(at).children);
    }
    return order;
  }
}
