package io.gridbrace.internal.importer.windmil;

import io.gridbrace.internal.importer.feeder.Amounts;
import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.CableNames;
import io.gridbrace.internal.importer.feeder.Conductors;
import io.gridbrace.internal.importer.feeder.LengthEstimate;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.importer.windmil.WindMilEquipment.Kind;
import io.gridbrace.internal.importer.windmil.WindMilRow.Field;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/** Gives a line its length, impedance and rating. WindMil's units are feet, inches and miles. */
final class WindMilLines {
  private static final double FOOT_M = 0.3048;
  private static final double INCH_M = 0.0254;
  private static final double MILE_M = 1609.344;
  private static final double MAX_FEET = 1e7;
  private static final int MAX_NEUTRALS = 9;
  private static final double HERTZ = 60;

  /** Between wires on a crossarm, and cables in a trench, where no construction code says. */
  private static final double USUAL_WIRES_APART_M = 1.3;

  private static final double USUAL_CABLES_APART_M = 0.19;

  /** The code of the lines that name none. */
  private static final String DEFAULT_CONSTRUCTION = "SystemCnstDefault";

  private static final Field CONDUCTOR = new Field(8, "the conductor");
  private static final Field NEUTRAL = new Field(11, "the neutral");
  private static final Field FEET = new Field(12, "the length in feet");
  private static final Field CONSTRUCTION = new Field(13, "the construction code");
  private static final Field NEUTRALS = new Field(33, "the count of neutrals");

  private static final Field AMPS = new Field(3, "the ampacity");
  private static final Field WIRE_OHMS_25C = new Field(4, "the resistance");
  private static final Field WIRE_OHMS_50C = new Field(5, "the resistance");
  private static final Field WIRE_GMR = new Field(6, "the geometric mean radius");
  private static final Field CABLE_OHMS = new Field(4, "the resistance");
  private static final Field CABLE_GMR = new Field(5, "the geometric mean radius");
  private static final Field CABLE_NEUTRAL_OHMS = new Field(6, "the neutral's resistance");
  private static final Field CABLE_UNDER_NEUTRAL = new Field(12, "the diameter under the neutral");

  /** A construction code's geometric mean distances, each for one, two and three phases. */
  private static final Field PHASES_APART = new Field(2, "the distance between phases");

  private static final Field NEUTRAL_APART = new Field(5, "the distance to the neutral");
  private static final Field CABLES_APART = new Field(8, "the distance between cables");

  private final WindMilEquipment equipment;
  private final LengthEstimate typical;
  private final Notes notes;

  WindMilLines(WindMilEquipment equipment, LengthEstimate typical, Notes notes) {
    this.equipment = equipment;
    this.typical = typical;
    this.notes = notes;
  }

  /** Makes a branch this line. */
  void describe(Branch branch, WindMilElement line) {
    branch.lengthM = FOOT_M * line.row.within(FEET, 0, MAX_FEET);
    if (branch.lengthM == 0) {
      return;
    }
    String type = line.equipment(CONDUCTOR);
    boolean cable = line.type == WindMilElement.ElementType.UNDERGROUND_LINE;
    branch.kind = cable ? CableNames.ofCable(type, branch.id, notes) : Branch.Kind.OVERHEAD;
    int neutrals =
        line.row.text(NEUTRALS).isEmpty() ? 0 : (int) line.row.within(NEUTRALS, 0, MAX_NEUTRALS);
    branch.conductors = branch.phases + neutrals;

    Optional<WindMilRow> conductor =
        cable ? sized(Kind.CABLE, type, CABLE_GMR) : sized(Kind.WIRE, type, WIRE_GMR);
    if (conductor.isEmpty()) {
      notes.add(
          Notes.Weight.DOUBT,
          "A line's conductor is not in the equipment file, or has no size there. It gets "
              + Amounts.cell(typical.ohmPerKm())
              + " ohm/km (--ohm-per-km) and no rating.",
          branch.id);
    }
    Complex perMetre =
        conductor
            .map(
                row ->
                    (cable ? cables(line, row) : wires(line, row, neutrals > 0))
                        .first(branch.phases)
                        .perPhase())
            .orElse(typical.perMetre());
    branch.setConductors(
        perMetre.multiply(branch.lengthM), conductor.map(row -> row.size(AMPS)).orElse(0.0));
  }

  private Optional<WindMilRow> sized(Kind kind, String name, Field radius) {
    return equipment.find(kind, name).filter(row -> row.size(radius) > 1e-6);
  }

  private Conductors wires(WindMilElement line, WindMilRow wire, boolean hasNeutral) {
    int phases = line.phaseCount();
    WindMilRow neutral = sized(Kind.WIRE, line.row.text(NEUTRAL), WIRE_GMR).orElse(wire);
    IntFunction<WindMilRow> at = each -> each < phases ? wire : neutral;
    double phasesM = apartM(line, PHASES_APART.plus(phases - 1), USUAL_WIRES_APART_M);
    double neutralM = apartM(line, NEUTRAL_APART.plus(phases - 1), USUAL_WIRES_APART_M);
    return Conductors.overEarth(
        phases + (hasNeutral ? 1 : 0),
        HERTZ,
        each ->
            Math.max(at.apply(each).size(WIRE_OHMS_25C), at.apply(each).size(WIRE_OHMS_50C))
                / MILE_M,
        (one, other) ->
            one.equals(other)
                ? FOOT_M * at.apply(one).size(WIRE_GMR)
                : Math.max(one, other) < phases ? phasesM : neutralM);
  }

  /** Each concentric neutral is a tube around its phase. One without a resistance is left out. */
  private Conductors cables(WindMilElement line, WindMilRow cable) {
    int phases = line.phaseCount();
    double gmrM = FOOT_M * cable.size(CABLE_GMR);
    double tubeM = FOOT_M * cable.size(CABLE_UNDER_NEUTRAL) / 2;
    double apartM = apartM(line, CABLES_APART, USUAL_CABLES_APART_M);
    return Conductors.overEarth(
        cable.size(CABLE_NEUTRAL_OHMS) > 0 && tubeM > gmrM ? 2 * phases : phases,
        HERTZ,
        each -> cable.size(each < phases ? CABLE_OHMS : CABLE_NEUTRAL_OHMS) / MILE_M,
        (one, other) ->
            one % phases != other % phases ? apartM : Math.max(one, other) < phases ? gmrM : tubeM);
  }

  private double apartM(WindMilElement line, Field inches, double usualM) {
    return equipment
        .find(Kind.CONSTRUCTION, line.row.text(CONSTRUCTION))
        .or(() -> equipment.find(Kind.CONSTRUCTION, DEFAULT_CONSTRUCTION))
        .map(code -> INCH_M * code.size(inches))
        .filter(metres -> metres >= INCH_M)
        .orElse(usualM);
  }
}
