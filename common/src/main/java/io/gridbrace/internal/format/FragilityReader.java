package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Column;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Layout;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Row;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.format.table.Table;
import io.gridbrace.internal.hazard.Fragility;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table of fragility surfaces: a row of μ and a row of σ for each pole class. */
public final class FragilityReader {
  static final Column CLASS = Column.text("class", "pole_class");

  private static final String BUNDLED = "wood-pole-fragility.csv";
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?i)(?:class|cl\\.?|c)?[\\h_#-]*+(?<!^-)(\\d{1,4})(?:[.,]0+)?");
  private static final Column PARAMETER = Column.text("parameter");
  private static final List<Column> TERMS =
      Fragility.TERMS.stream()
          .map(term -> Column.number(term, term.replaceFirst("(.*)_(.*)", "$2_$1")))
          .toList();
  private static final Layout LAYOUT =
      new Layout(
          "fragility",
          2 * InputLimits.POLE_CLASSES,
          List.of(CLASS, PARAMETER, TERMS.get(0)),
          TERMS.subList(1, TERMS.size()));

  private enum Parameter {
    MU,
    SIGMA
  }

  private FragilityReader() {}

  /** The surfaces that ship with Gridbrace, for classes 1 to 7. */
  public static Fragility bundled() {
    Faults faults = new Faults();
    Fragility fragility = bundled(new TableFiles(new LocalFiles(), faults), faults);
    faults.throwIfAny();
    return fragility;
  }

  static Fragility bundled(TableFiles tables, Faults faults) {
    try (InputStream in = FragilityReader.class.getResourceAsStream("/io/gridbrace/" + BUNDLED)) {
      return read(tables.open(BUNDLED, Objects.requireNonNull(in).readAllBytes(), LAYOUT), faults);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Fragility read(TableFiles tables, String location, Faults faults) {
    return read(tables.open(location, LAYOUT), faults);
  }

  /** Reads 4, "Class 4" and "C4" alike; -1 for anything else. */
  static int poleClass(String text) {
    Matcher name = CLASS_NAME.matcher(text);
    return name.matches() ? Integer.parseInt(name.group(1)) : -1;
  }

  private static Fragility read(Table table, Faults faults) {
    if (!table.extraHeadings().isEmpty() && !TERMS.stream().allMatch(table::has)) {
      faults.warn(
          table.headerPlace()
              + ": "
              + Faults.quote(String.join(", ", table.extraHeadings()))
              + " is not read, and absent terms count as 0. The terms are "
              + String.join(", ", Fragility.TERMS)
              + ".");
    }
    Map<Integer, Map<Parameter, List<Double>>> classes = new TreeMap<>();
    if (table.forEach(row -> readRow(row, classes)) == 0) {
      faults.add(
          table.name() + ": there are no surfaces. Add a mu and a sigma row for each class.");
    }
    List<Fragility.ClassSurfaces> surfaces = new ArrayList<>();
    classes.forEach(
        (poleClass, rows) -> {
          List<Double> mu = rows.get(Parameter.MU);
          List<Double> sigma = rows.get(Parameter.SIGMA);
          if (mu == null || sigma == null) {
            faults.add(
                table.name()
                    + ": class "
                    + poleClass
                    + " has no "
                    + (mu == null ? "mu" : "sigma")
                    + " row. Add it.");
          } else {
            surfaces.add(new Fragility.ClassSurfaces(poleClass, mu, sigma));
          }
        });
    return new Fragility(surfaces);
  }

  private static void readRow(Row row, Map<Integer, Map<Parameter, List<Double>>> classes) {
    int poleClass = poleClass(row.text(CLASS));
    if (poleClass < 0) {
      row.fault(CLASS, "is not a pole class. Give a whole number.");
    }
    Parameter parameter = row.choice(PARAMETER, Parameter.MU);
    boolean named = row.isSound();
    Range range = Range.from(-1000, 1000);
    List<Double> terms = new ArrayList<>(List.of(row.number(TERMS.get(0), range)));
    LAYOUT.optional().forEach(term -> terms.add(row.number(term, range, 0)));
    if (named
        && classes
                .computeIfAbsent(poleClass, unused -> new HashMap<>())
                .put(parameter, List.copyOf(terms))
            != null) {
      row.fault(
          "class " + poleClass + " has a second " + Spelling.of(parameter) + " row. Keep one.");
    }
  }
}
