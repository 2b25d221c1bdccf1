package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Column;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Layout;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Row;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.format.table.Table;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.study.DamagedLine;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Reads a known damage: the lines that are down and, where it is known, the work on each. */
public final class DamageReader {
  private static final Column LINE = NetworkReader.LINE;
  private static final Column WORK = Column.number("crew_hours");
  private static final Layout LAYOUT =
      new Layout("damage", InputLimits.LINES, List.of(LINE), List.of(WORK));

  private DamageReader() {}

  /** The damaged lines, in the file's order. A header alone means no damage. */
  public static List<DamagedLine> read(InputFiles files, String location, Study study) {
    Faults faults = new Faults();
    Table table = new TableFiles(files, faults).open(location, LAYOUT);
    for (String heading : table.has(WORK) ? List.<String>of() : table.extraHeadings()) {
      // Pricing the expected work in place of the user's own would be a silent misreading.
      if (Spelling.edits(heading, WORK.name()) <= 2
          || Spelling.key(heading).matches(".*(hours|hrs)")) {
        faults.add(
            table.headerPlace()
                + ": the column "
                + Faults.quote(heading)
                + " is not read. Rename"
                + " it crew_hours if it is the repair work; otherwise remove it.");
      }
    }
    Identifiers lineIds = Identifiers.of("line", study.network().lines().stream().map(Line::id));
    Identifiers seen = new Identifiers("line");
    BitSet canFail = canFail(study);
    List<DamagedLine> damage = new ArrayList<>();
    Consumer<Row> readRow =
        row -> {
          int line = lineIds.find(row, LINE);
          Double work = row.numberOrNull(WORK, Range.above(0, InputLimits.CREW_HOURS));
          if (line >= 0 && seen.add(row.identifier(LINE), row)) {
            if (work == null && !canFail.get(line)) {
              row.fault(
                  LINE,
                  "has no poles that can fail, so it has no expected work. Give its crew_hours.");
            }
            damage.add(new DamagedLine(line, work));
          }
        };
    faults.attempt(() -> table.forEach(readRow));
    faults.throwIfAny();
    return List.copyOf(damage);
  }

  private static BitSet canFail(Study study) {
    BitSet lines = new BitSet();
    for (Pole pole : study.poles()) {
      Double given = pole.failureProbability();
      if (given == null || given > 0) {
        lines.set(pole.line());
      }
    }
    return lines;
  }
}
