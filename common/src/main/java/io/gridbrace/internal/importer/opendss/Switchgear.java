package io.gridbrace.internal.importer.opendss;

import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.network.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The circuit's fuses, reclosers, relays and switch controls, by the element that each opens. */
final class Switchgear {
  private static final List<ElementType> TYPES =
      List.of(ElementType.FUSE, ElementType.RECLOSER, ElementType.RELAY, ElementType.SWTCONTROL);

  private final Notes notes;
  private final Map<Element, List<Control>> byElement = new HashMap<>();
  private final Set<Control> unused = new LinkedHashSet<>();

  Switchgear(Circuit circuit, Notes notes) {
    this.notes = notes;
    for (Control device : circuit.all(Control.class)) {
      if (!TYPES.contains(device.type)) {
        continue;
      }
      if (!device.enabled) {
        notes.add("A disabled element is left out.", device.toString());
        continue;
      }
      unused.add(device);
      device
          .first("switchedobj", "monitoredobj")
          .flatMap(word -> circuit.find(word, ElementType.LINE))
          .ifPresent(on -> byElement.computeIfAbsent(on, key -> new ArrayList<>()).add(device));
    }
  }

  /** Whether something can open and close it from afar, as a fuse cannot. */
  boolean controls(Element element) {
    return on(element).stream().anyMatch(device -> device.type != ElementType.FUSE);
  }

  /** The most phases that a device on it holds open. */
  int openPhases(Element element) {
    int phases = element.livePhases();
    return on(element).stream().mapToInt(device -> device.openPhases(phases)).max().orElse(0);
  }

  /** Puts a link's devices on its branch, which must still point as the link does. */
  void equip(Branch branch, Link link) {
    int terminals = link.element() instanceof Transformer unit ? unit.windings() : 2;
    for (Control device : on(link.element())) {
      if (device.type == ElementType.SWTCONTROL) {
        branch.switchControl = true;
        unused.remove(device);
        continue;
      }
      int terminal =
          device.first("switchedterm", "monitoredterm").map(w -> w.whole(1, terminals)).orElse(1);
      if (terminal == 1 || terminal == Math.max(1, link.winding()) + 1) {
        branch.protect(
            terminal == 1 ? branch.from : branch.to,
            device.type == ElementType.FUSE ? Line.Protection.FUSE : Line.Protection.RECLOSER);
        unused.remove(device);
        if (device.type == ElementType.RELAY) {
          notes.add("A relay's breaker is taken as a recloser.", device.toString());
        }
      }
    }
  }

  /** Names the devices that no branch has taken. */
  void noteUnused() {
    for (Control device : unused) {
      notes.add(
          "A device is left out, as it is on no branch of the study: it guards a folded service"
              + " transformer or secondary, a shunt element, or one that is disabled or missing.",
          device.toString());
    }
  }

  private List<Control> on(Element element) {
    return byElement.getOrDefault(element, List.of());
  }
}
