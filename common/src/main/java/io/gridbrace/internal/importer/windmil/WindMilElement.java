package io.gridbrace.internal.importer.windmil;

import io.gridbrace.internal.importer.windmil.WindMilRow.Field;
import io.gridbrace.internal.network.Bus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A circuit element. It hangs from its parent, and its children hang from its load end. */
final class WindMilElement {
  /** What an element is, with its code. */
  enum ElementType {
    OVERHEAD_LINE("1"),
    CAPACITOR("2"),
    UNDERGROUND_LINE("3"),
    REGULATOR("4"),
    TRANSFORMER("5"),
    SWITCH("6"),
    NODE("8"),
    SOURCE("9"),
    OVERCURRENT_DEVICE("10"),
    MOTOR("11"),
    GENERATOR("12"),
    CONSUMER("13");

    private final String code;

    ElementType(String code) {
      this.code = code;
    }
  }

  static final Field PARENT = new Field(3, "the parent");
  static final Field GUID = new Field(49, "the GUID");
  static final Field PARENT_GUID = new Field(50, "the parent's GUID");

  private static final Field PHASES = new Field(2, "the phasing");
  private static final Field X = new Field(5, "x");
  private static final Field Y = new Field(6, "y");

  /** Older exports give the phases by their place here, from 1. */
  private static final List<String> PHASINGS = List.of("A", "B", "C", "AB", "AC", "BC", "ABC");

  private static final int MAX_NAME_LENGTH = 200;

  final WindMilRow row;
  final ElementType type;
  final List<WindMilElement> children = new ArrayList<>(1);
  @Nullable WindMilElement parent;

  /** The other half of a switch. */
  @Nullable WindMilElement partner;

  /** The letters of its phases. */
  private final String phases;

  WindMilElement(WindMilRow row) {
    this.row = row;
    if (row.name().isEmpty() || row.name().length() > MAX_NAME_LENGTH) {
      throw row.wrong(WindMilRow.NAME, "a name of 1 to " + MAX_NAME_LENGTH + " characters");
    }
    String code = row.text(WindMilRow.TYPE);
    type =
        Arrays.stream(ElementType.values())
            .filter(each -> each.code.equals(code))
            .findFirst()
            .orElseThrow(
                () ->
                    row.wrong(
                        WindMilRow.TYPE,
                        "one of WindMil's, from 1 to 13, and a name without commas"));
    String given = row.key(PHASES);
    phases = given.matches("[1-7]") ? PHASINGS.get(Integer.parseInt(given) - 1) : given;
    if (!PHASINGS.contains(phases)) {
      throw row.wrong(PHASES, "one of " + String.join(", ", PHASINGS));
    }
    if (!isGuid(GUID) && IntStream.of(1, 2, 3).mapToObj(GUID::plus).anyMatch(this::isGuid)) {
      throw row.fault(
          "the row's cells are out of their columns. Write numbers with a decimal point, and names without commas");
    }
  }

  private boolean isGuid(Field field) {
    return row.text(field).startsWith("{");
  }

  String name() {
    return row.name();
  }

  int phaseCount() {
    return phases.length();
  }

  /** Of three columns for phases A, B and C, those of the phases that it has. */
  List<Field> onItsPhases(Field phaseA) {
    return phases.chars().mapToObj(phase -> phaseA.plus(phase - 'A')).toList();
  }

  /** The equipment that it names on its first phase. */
  String equipment(Field phaseA) {
    return row.text(onItsPhases(phaseA).get(0));
  }

  /** Of its load end; null where the model is not on a map. */
  Bus.@Nullable Point position() {
    double x = row.number(X, 0);
    double y = row.number(Y, 0);
    return x == 0 && y == 0 ? null : new Bus.Point(x, y);
  }
}
