package io.gridbrace.internal.importer.cyme;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.importer.feeder.LengthEstimate;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Turns the chosen sections into links. A section is two nodes and whatever is set between them.
 */
final class CymeSections {
  /** The tables of switching devices, and how each clears a fault. */
  private static final Map<String, Line.Protection> SWITCHGEAR =
      Map.of(
          "SWITCHSETTING", Line.Protection.NONE,
          "SECTIONALIZERSETTING", Line.Protection.NONE,
          "NETWORKPROTECTORSETTING", Line.Protection.NONE,
          "LVCBSETTING", Line.Protection.NONE,
          "FUSESETTING", Line.Protection.FUSE,
          "RECLOSERSETTING", Line.Protection.RECLOSER,
          "BREAKERSETTING", Line.Protection.RECLOSER);

  private static final int MAX_DEVICES = 20;

  /** Each node's name as it was first spelled, by its key. */
  final Map<String, String> nodes = new LinkedHashMap<>();

  final List<CymeLink> links = new ArrayList<>();

  /** Each section's links, from its from-node to its to-node. */
  final Map<String, List<CymeLink>> chains = new HashMap<>();

  private final CymeLines lines;
  private final CymeTransformers transformers;
  private final Notes notes;

  CymeSections(CymeExport export, List<CymeRow> chosen, LengthEstimate typical, Notes notes) {

    this.notes = notes;
    lines = new CymeLines(export, typical, notes);
    transformers = new CymeTransformers(export);
    Map<String, List<CymeRow>> settings = new HashMap<>();
    for (String table : export.tableNames()) {
      if (isInSeries(table)) {
        for (CymeRow row : export.rows(table)) {
          if (export.find("SECTION", "SectionID", row.key("SectionID")).isEmpty()) {
            throw row.wrong("SectionID", "a section that [SECTION] has, or export the study again");
          }
          settings.computeIfAbsent(row.key("SectionID"), key -> new ArrayList<>()).add(row);
        }
      }
    }
    for (CymeRow section : chosen) {
      node(section.required("FromNodeID"));
      node(section.required("ToNodeID"));
    }
    chosen.forEach(row -> add(row, settings.getOrDefault(row.key("SectionID"), List.of())));
    export.rows("INTERMEDIATENODES").stream()
        .filter(row -> chains.containsKey(row.key("SectionID")))
        .collect(
            Collectors.groupingBy(
                row -> row.key("SectionID"), LinkedHashMap::new, Collectors.toList()))
        .forEach(this::addBends);
  }

  private void addBends(String section, List<CymeRow> points) {
    List<Bus.Point> bends =
        points.stream()
            .sorted(Comparator.comparingDouble(row -> row.number("SeqNumber", 0)))
            .map(
                row ->
                    new Bus.Point(
                        row.number("CoordX", Double.NaN), row.number("CoordY", Double.NaN)))
            .filter(point -> !Double.isNaN(point.x() + point.y()))
            .toList();
    chains.getOrDefault(section, List.of()).stream()
        .filter(link -> link.lengthM > 0)
        .forEach(link -> link.bends = bends);
  }

  /** Whether a table's devices stand between a section's nodes, and are read here. */
  static boolean isInSeries(String table) {
    return SWITCHGEAR.containsKey(table)
        || CymeLines.TABLES.contains(table)
        || CymeTransformers.TABLES.containsKey(table)
        || (table.startsWith("REGULATOR") && table.endsWith("SETTING"));
  }

  private String node(String name) {
    nodes.putIfAbsent(name.toUpperCase(Locale.ROOT), name);
    return name.toUpperCase(Locale.ROOT);
  }

  private void add(CymeRow section, List<CymeRow> settings) {
    String name = section.required("SectionID");
    String phases = section.phases("Phase");
    if (phases.isEmpty()) {
      throw section.wrong("Phase", "at least one phase");
    }
    if (settings.size() > MAX_DEVICES) {
      throw section.fault("the section is beyond the limit of 20 devices. Split it");
    }
    List<CymeLink> chain = carriers(name, phases, settings);
    if (chains.put(section.key("SectionID"), chain) != null) {
      throw section.fault("section " + Faults.quote(name) + " is listed twice. Delete one");
    }
    for (CymeRow setting : settings) {
      if (setting.isBypassed()) {
        notes.add("A bypassed device is left out.", setting.device());
      } else if (SWITCHGEAR.containsKey(setting.layout.table())) {
        addSwitchgear(chain, setting, phases);
      } else if (setting.layout.table().startsWith("REGULATOR")) {
        chain.get(0).boostPu = setting.number("MaxBoost", 10) / 100;
      }
    }
    String at = section.key("FromNodeID");
    for (CymeLink link : chain) {
      link.phases = phases.length();
      link.from = at;
      link.to =
          link.equals(chain.get(chain.size() - 1)) ? section.key("ToNodeID") : innerNode(name);
      at = link.to;
    }
    links.addAll(chain);
    for (CymeRow setting : settings) {
      if (CymeTransformers.TABLES.containsKey(setting.layout.table())
          && !setting.text("TertiaryNodeID").isEmpty()) {
        CymeLink link = transformers.transformer(name + "_tertiary", setting, 3, "Tertiary");
        CymeLink main =
            chain.stream().filter(each -> each.windings != null).findFirst().orElseThrow();
        link.switchState = main.switchState;
        link.from = main.from;
        link.to = node(setting.text("TertiaryNodeID"));
        links.add(link);
      }
    }
  }

  private String innerNode(String section) {
    int number = 1;
    while (nodes.containsKey((section + "_" + number).toUpperCase(Locale.ROOT))) {
      number++;
    }
    notes.add(
        "A bus is added where a section holds a line and a transformer or open switch.",
        section + "_" + number);
    return node(section + "_" + number);
  }

  /** The section's line and transformers, in order; with neither, a link of no length. */
  private List<CymeLink> carriers(String name, String phases, List<CymeRow> settings) {
    List<CymeLink> chain = new ArrayList<>();
    for (CymeRow setting : settings) {
      if (CymeLines.TABLES.contains(setting.layout.table())) {
        if (!chain.isEmpty()) {
          throw setting.fault("section " + Faults.quote(name) + " has a line already. Delete one");
        }
        chain.add(lines.line(name, setting, phases));
        openIfDisconnected(chain.get(0), setting);
      }
    }
    for (CymeRow setting : settings) {
      if (CymeTransformers.TABLES.containsKey(setting.layout.table())) {
        CymeLink unit =
            transformers.transformer(
                chain.isEmpty() ? name : name + "_transformer",
                setting,
                phases.length(),
                "Secondary");
        openIfDisconnected(unit, setting);
        chain.add(isAtToEnd(setting) ? chain.size() : 0, unit);
      }
    }
    if (chain.isEmpty()) {
      chain.add(new CymeLink(name));
    }
    return chain;
  }

  private void openIfDisconnected(CymeLink link, CymeRow setting) {
    if (setting.isDisconnected()) {
      link.switchState = Line.Switch.OPEN;
      notes.add("A disconnected line or transformer is taken as an open tie.", link.name);
    }
  }

  /** CYME writes S for the source end, M for the middle and L for the load end. */
  private static boolean isAtToEnd(CymeRow setting) {
    return setting.key("Location").equals("L");
  }

  private void addSwitchgear(List<CymeLink> chain, CymeRow setting, String phases) {
    String table = setting.layout.table();
    boolean atTo = isAtToEnd(setting);
    boolean open = isOpen(setting, phases);
    CymeLink link = chain.get(atTo ? chain.size() - 1 : 0);
    if (open && link.lengthM > 0) {
      // The line stays live from its other end, and can fall.
      link = new CymeLink(link.name + "_switch");
      chain.add(atTo ? chain.size() : 0, link);
    }
    Line.Protection device = SWITCHGEAR.getOrDefault(table, Line.Protection.NONE);
    if (atTo) {
      link.atTo = Collections.max(List.of(link.atTo, device));
    } else {
      link.atFrom = Collections.max(List.of(link.atFrom, device));
    }
    if (open || (device != Line.Protection.FUSE && !link.isOpen())) {
      link.switchState = open ? Line.Switch.OPEN : Line.Switch.CLOSED;
    }
    link.remote |=
        device == Line.Protection.NONE
            && (table.equals("SECTIONALIZERSETTING")
                || setting.text("RC").equals("1")
                || setting.text("Automated").equals("1"));
    if (table.equals("BREAKERSETTING")) {
      notes.add("A breaker is taken as a recloser.", setting.device());
    } else if (table.equals("SECTIONALIZERSETTING")) {
      notes.add("A sectionalizer is taken as a remote switch.", setting.device());
    }
  }

  /** The state in which CYME solves it. Older exports have only a Status, which is 0 when open. */
  private boolean isOpen(CymeRow setting, String phases) {
    boolean normallyOpen = Set.of("1", "OPEN").contains(setting.key("NStatus"));
    if (setting.isDisconnected()) {
      return true;
    }
    if (setting.text("ClosedPhase").isEmpty()) {
      return normallyOpen || Set.of("0", "OPEN").contains(setting.key("Status"));
    }
    String closed = setting.phases("ClosedPhase");
    long count = phases.chars().filter(phase -> closed.indexOf(phase) >= 0).count();
    if (count > 0 && count < phases.length()) {
      notes.add("A device with only some phases open is taken as closed.", setting.device());
    }
    if (count > 0 && normallyOpen) {
      notes.add(
          Notes.Weight.DOUBT,
          "A normally open device is closed in the export, and is kept so. Check 'switch' in lines.csv.",
          setting.device());
    }
    return count == 0;
  }
}
