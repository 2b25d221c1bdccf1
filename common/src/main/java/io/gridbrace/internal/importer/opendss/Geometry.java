package io.gridbrace.internal.importer.opendss;

import io.gridbrace.internal.importer.feeder.Conductors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A LineGeometry, or a LineSpacing, which is one without wires. */
final class Geometry extends Element {

  /** One position; a unit of 0 means the geometry's last. */
  private record Slot(@Nullable Wire wire, double x, double h, double unitM) {}

  private record Placed(Wire.Strand strand, double xM, double hM) {}

  private final List<Slot> slots = new ArrayList<>();
  private int active;
  private double lastUnitM = 0.3048;
  private double amps;
  String lineType = "";

  Geometry(Identity identity) {
    super(identity);
    resize(3);
  }

  private void resize(int count) {
    slots.clear();
    slots.addAll(Collections.nCopies(count, new Slot(null, 0, 0, 0)));
    active = 0;
  }

  @Override
  void set(Word word, Circuit circuit) {
    Slot slot = slots.get(active);
    switch (word.name()) {
      case "nconds" -> resize(word.whole(1, Conductors.MOST));
      case "nphases" -> phases = word.whole(1, Conductors.MOST);
      case "cond" -> active = word.whole(1, slots.size()) - 1;
      case "x", "h" -> position(word);
      case "units" -> {
        lastUnitM = word.metres() == 0 ? 1 : word.metres();
        double own = type == ElementType.LINESPACING ? 0 : lastUnitM;
        slots.set(active, new Slot(slot.wire, slot.x, slot.h, own));
      }
      case "wire", "cncable", "tscable" -> hang(active, word, circuit);
      case "wires", "cncables", "tscables", "conductors" -> hangAll(word, circuit);
      case "spacing" -> space((Geometry) circuit.require(ElementType.LINESPACING, word));
      case "normamps" -> amps = word.number();
      case "linetype" -> lineType = word.lower();
      default -> {}
    }
  }

  private void position(Word word) {
    double[] values =
        type == ElementType.LINESPACING ? word.numbers() : new double[] {word.number()};
    boolean across = word.name().equals("x");
    for (int each = 0; each < values.length && active + each < slots.size(); each++) {
      Slot old = slots.get(active + each);
      slots.set(
          active + each,
          new Slot(
              old.wire,
              across ? values[each] : old.x,
              across ? old.h : values[each],
              old.unitM > 0 || type == ElementType.LINESPACING ? old.unitM : lastUnitM));
    }
  }

  private void space(Geometry spacing) {
    List<Slot> before = List.copyOf(slots);
    resize(spacing.slots.size());
    phases = spacing.phases;
    for (int each = 0; each < slots.size(); each++) {
      Slot at = spacing.slots.get(each);
      Wire wire = each < before.size() ? before.get(each).wire : null;
      slots.set(each, new Slot(wire, at.x, at.h, spacing.lastUnitM));
    }
  }

  private void hangAll(Word word, Circuit circuit) {
    List<Word> names = word.items();
    // Bare wires that follow cables are their neutrals.
    boolean neutrals = word.name().equals("wires") && hasCable() && names.size() < slots.size();
    int first = neutrals ? slots.size() - names.size() : 0;
    for (int each = 0; each < names.size() && first + each < slots.size(); each++) {
      hang(first + each, names.get(each), circuit);
    }
  }

  private void hang(int index, Word word, Circuit circuit) {
    ElementType kind =
        word.name().startsWith("cn")
            ? ElementType.CNDATA
            : word.name().startsWith("ts") ? ElementType.TSDATA : ElementType.WIREDATA;
    Word wireName = word;
    if (word.name().equals("conductors") && word.text().contains(".")) {
      String[] parts = word.text().split("\\.", 2);
      kind = ElementType.named(parts[0]).orElse(kind);
      wireName = new Word(word.name(), parts[1], false, word.place());
    }
    if (!(circuit.require(kind, wireName) instanceof Wire wire)) {
      throw word.fault("is no wire or cable. Name one");
    }
    Slot old = slots.get(index);
    slots.set(index, new Slot(wire, old.x, old.h, old.unitM));
  }

  @Override
  void copy(Element other) {
    Geometry like = (Geometry) other;
    slots.clear();
    slots.addAll(like.slots);
    active = 0;
    phases = like.phases;
    lastUnitM = like.lastUnitM;
    amps = like.amps;
    lineType = like.lineType;
  }

  int conductors() {
    return slots.size();
  }

  @Override
  int livePhases() {
    return Math.min(phases, slots.size());
  }

  double amps() {
    Wire first = slots.get(0).wire;
    return amps > 0 || first == null ? amps : first.amps();
  }

  private boolean hasCable() {
    return slots.stream().anyMatch(s -> s.wire != null && s.wire.type != ElementType.WIREDATA);
  }

  boolean isBuried() {
    return slots.get(0).h < 0 || (hasCable() && slots.get(0).h * lastUnitM < 3);
  }

  /** Ohms a metre by the modified Carson equations, with neutrals and screens earthed. */
  Conductors perMetre(double hertz) {
    List<Placed> all = new ArrayList<>();
    List<Placed> screens = new ArrayList<>();
    for (Slot slot : slots) {
      if (slot.wire == null) {
        throw place.fault(this + " has no wire for conductor " + (all.size() + 1) + ". Give one");
      }
      double unitM = slot.unitM > 0 ? slot.unitM : lastUnitM;
      all.add(new Placed(slot.wire.core(), slot.x * unitM, slot.h * unitM));
      slot.wire.screen().ifPresent(s -> screens.add(new Placed(s, slot.x * unitM, slot.h * unitM)));
    }
    all.addAll(screens);
    return Conductors.overEarth(
            all.size(),
            hertz,
            each -> all.get(each).strand.ohmPerM(),
            (row, column) ->
                row.equals(column)
                    ? all.get(row).strand.gmrM()
                    : apartM(all.get(row), all.get(column)))
        .first(livePhases());
  }

  private double apartM(Placed one, Placed other) {
    double centres = StrictMath.hypot(one.xM - other.xM, one.hM - other.hM);
    double apart = Math.max(centres, Math.max(one.strand.ringM(), other.strand.ringM()));
    if (apart == 0) {
      throw place.fault(this + " has two conductors in one place. Give each its own x and h");
    }
    return apart;
  }
}
