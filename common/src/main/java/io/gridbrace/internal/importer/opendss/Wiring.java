package io.gridbrace.internal.importer.opendss;

import io.gridbrace.internal.importer.feeder.Notes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The circuit's links, and which of them are switches, open or regulated. */
final class Wiring {
  private final Circuit circuit;
  private final Notes notes;
  private final Switchgear switchgear;
  private final Set<Element> regulated = new HashSet<>();
  private final List<Link> links = new ArrayList<>();

  /** Each bus of the enabled circuit, by its key, as it was first spelled. */
  private final Map<String, String> buses = new LinkedHashMap<>();

  Wiring(Circuit circuit, Switchgear switchgear, Notes notes) {
    this.switchgear = switchgear;
    this.circuit = circuit;
    this.notes = notes;
    circuit.all(Control.class).stream().filter(each -> each.enabled).forEach(this::readRegulator);
    circuit.all(Supply.class).forEach(supply -> addBus(supply, supply.terminal));
    List<Link> candidates = openAtSpareNodes(candidates());
    for (Link link : candidates) {
      addBus(link.element(), link.from());
      addBus(link.element(), link.to());
    }
    for (Load load : circuit.all(Load.class)) {
      addBus(load, load.bus());
    }
    for (Generator generator : circuit.all(Generator.class)) {
      addBus(generator, generator.require(generator.terminal, "bus1"));
    }
    keepUseful(candidates, jumpers(candidates));
  }

  List<Link> links() {
    return links;
  }

  Map<String, String> buses() {
    return buses;
  }

  boolean isSwitch(Element element) {
    return switchgear.controls(element) || (element instanceof Section line && line.isSwitch);
  }

  boolean isRegulator(Element element) {
    return regulated.contains(element);
  }

  private void readRegulator(Control control) {
    control
        .first("transformer")
        .flatMap(
            word ->
                circuit
                    .find(word, ElementType.TRANSFORMER)
                    .or(() -> circuit.find(word, ElementType.AUTOTRANS)))
        .ifPresent(regulated::add);
  }

  private void addBus(Element element, BusConnection terminal) {
    if (element.enabled) {
      buses.putIfAbsent(terminal.key(), terminal.bus());
    }
  }

  private List<Link> candidates() {
    List<Link> all = new ArrayList<>();
    for (Section line : circuit.all(Section.class)) {
      all.add(link(line, line.require(line.from, "bus1"), line.require(line.to, "bus2"), 0));
    }
    for (Transformer unit : circuit.all(Transformer.class)) {
      if (unit.type != ElementType.XFMRCODE) {
        Set<String> reached = new HashSet<>(Set.of(unit.terminal(0).key()));
        for (int winding = 1; winding < unit.windings(); winding++) {
          if (winding > 1 && !unit.isConnected(winding)) {
            notes.add(
                Notes.Weight.DOUBT,
                "A third winding has no bus, and feeds nothing. OpenDSS reads only as many buses, kvs and kvas as there are windings so far: put windings or xfmrcode before them.",
                unit + " (" + unit.place + ")");
          } else if (reached.add(unit.terminal(winding).key())) {
            // The halves of a centre-tapped secondary are at one bus, and make one link.
            all.add(link(unit, unit.terminal(0), unit.terminal(winding), winding));
          }
        }
      }
    }
    for (Reactance part : circuit.all(Reactance.class)) {
      if (part.inSeries()) {
        all.add(link(part, part.require(part.from, "bus1"), part.require(part.to, "bus2"), 0));
      } else if (part.enabled) {
        notes.add(
            "Shunt capacitors and reactors are left out: the substation gives all the kvar.",
            part.toString());
      }
    }
    return all;
  }

  private Link link(Element element, BusConnection from, BusConnection to, int winding) {
    int heldOpen = switchgear.openPhases(element);
    boolean open = !element.enabled || element.isOpen() || heldOpen == element.livePhases();
    if (!open
        && (heldOpen > 0 || element.openConductors.values().stream().anyMatch(bits -> bits != 0))) {
      notes.add("An element with only some phases open is taken as closed.", element.toString());
    }
    return new Link(element, from, to, winding, open);
  }

  /** Exports open a switch by landing it on nodes of its bus, such as 4.5.6, that nothing uses. */
  private List<Link> openAtSpareNodes(List<Link> all) {
    Map<String, Long> uses =
        Stream.of(
                all.stream()
                    .filter(link -> !link.open())
                    .flatMap(link -> Stream.of(link.from(), link.to())),
                circuit.all(Supply.class).stream().map(supply -> supply.terminal),
                circuit.all(Load.class).stream().map(Load::bus))
            .flatMap(terminals -> terminals)
            .flatMap(terminal -> terminal.spareNodes().stream())
            .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
    Predicate<BusConnection> adrift =
        end ->
            end.phaseNodes() == 0
                && end.spareNodes().stream().anyMatch(node -> uses.getOrDefault(node, 0L) < 2);
    List<Link> kept = new ArrayList<>();
    for (Link link : all) {
      if (link.open()
          || !(link.element() instanceof Section)
          || !(adrift.test(link.from()) || adrift.test(link.to()))) {
        kept.add(link);
      } else if (link.from().key().equals(link.to().key())) {
        notes.add(
            Notes.Weight.PROTECTION,
            "A line to unused nodes of its own bus is a normally open switch whose far bus the file"
                + " does not give. It is left out. If it is a tie, add it to lines.csv with its"
                + " real to_bus and switch 'open'.",
            link.element().name + " at " + link.from().bus());
      } else {
        kept.add(new Link(link.element(), link.from(), link.to(), 0, true));
        notes.add(
            "A line that lands on nodes that nothing else uses is an open tie.",
            link.element().name);
      }
    }
    return kept;
  }

  /**
   * Some exports write a tie as a disabled switch and a disabled jumper, with a bus of their own
   * between them. This adds such buses, and gives the jumpers.
   */
  private Set<Link> jumpers(List<Link> candidates) {
    Map<String, List<Link>> atUnusedBus = new LinkedHashMap<>();
    for (Link link : candidates) {
      List<String> unused = ends(link).stream().filter(bus -> !buses.containsKey(bus)).toList();
      if (link.element() instanceof Section && unused.size() == 1) {
        atUnusedBus.computeIfAbsent(unused.get(0), bus -> new ArrayList<>()).add(link);
      }
    }
    Set<Link> jumpers = new HashSet<>();
    atUnusedBus.forEach(
        (bus, pair) -> {
          List<Link> plain = pair.stream().filter(link -> !isSwitch(link.element())).toList();
          if (pair.size() == 2 && plain.size() == 1) {
            Link jumper = plain.get(0);
            buses.put(bus, (jumper.from().key().equals(bus) ? jumper.from() : jumper.to()).bus());
            jumpers.add(jumper);
          }
        });
    return jumpers;
  }

  /** A disabled line is a tie if closing it would join two buses that nothing else joins. */
  private void keepUseful(List<Link> candidates, Set<Link> jumpers) {
    Set<List<String>> joined =
        candidates.stream()
            .filter(link -> !link.open())
            .map(Wiring::ends)
            .collect(Collectors.toSet());
    for (Link link : candidates) {
      Element element = link.element();
      if (element.enabled) {
        links.add(link);
      } else if (jumpers.contains(link)) {
        links.add(new Link(element, link.from(), link.to(), 0, false));
        notes.add("A disabled jumper behind a disabled switch is taken as closed.", element.name);
      } else if (element instanceof Section
          && buses.keySet().containsAll(ends(link))
          && joined.add(ends(link))) {
        links.add(link);
        notes.add("A disabled line between two buses is taken as an open tie.", element.name);
      } else {
        notes.add("A disabled element is left out.", element.toString());
      }
    }
  }

  private static List<String> ends(Link link) {
    return Stream.of(link.from().key(), link.to().key()).sorted().toList();
  }
}
