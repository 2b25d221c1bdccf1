package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.InputLimits;
import io.gridbrace.internal.format.MaterialNames;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Numbers;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.format.table.TotalsRow;
import io.gridbrace.internal.hazard.PoleClasses;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.study.InputException;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a survey's rows. An inventory's odd cell is a gap, to be filled and named. A list without
 * positions was made for this study, so its odd cell is a slip, to be refused.
 */
final class SurveyRows {
  private static final int MAX_TAG_LENGTH = 200;
  private static final int MAX_FAULTS = 20;

  /** Spreadsheets and databases show an empty date as 1899, 1900 or 1901. */
  private static final int MIN_YEAR = 1902;

  private static final int MAX_LISTED_AGE_YEARS = 300;
  private static final double MAX_LISTED_SPAN_M = 10_000;
  private static final Pattern NOT_STANDING =
      Pattern.compile("(?i)(removed|retired|abandoned|proposed|planned|deleted)\\b.*");
  private static final Pattern OTHER_USE =
      Pattern.compile(
          "(?i)((street|area)[ _-]?)?light(ing)?( only)?( pole)?|(traffic|(traffic )?signal|guy|stub|guy stub|push brace|service|secondary)( pole)?");

  /** A way in which the survey gives positions. */
  record PlaceColumns(
      String xHeading, String yHeading, Function<List<String>, Bus.@Nullable Point> read) {}

  final List<PlaceColumns> placeColumns = new ArrayList<>();
  final List<SurveyedPole> poles = new ArrayList<>();

  /** For each row with any, the cells that could not be used. */
  final Map<Long, List<String>> oddCells = new HashMap<>();

  /** The unit of a length whose heading and cell name none. */
  final double lengthUnitM;

  /** The year to which ages are counted. */
  final int year;

  private final SurveyTable table;
  private final SurveyColumns columns;
  private final Notes notes;
  private final Faults faults = new Faults();
  private final Map<String, PoleSpec> specs = new HashMap<>();
  private int count;
  private String unreadPosition = "";

  SurveyRows(SurveyTable table, SurveyColumns columns, @Nullable Integer studyYear, Notes notes) {
    this.table = table;
    this.columns = columns;
    this.notes = notes;
    year = studyYear == null ? Year.now(ZoneOffset.UTC).getValue() : studyYear;
    if (table.isLayer()) {
      placeColumns.add(
          new PlaceColumns(
              SurveyTable.GEOMETRY.get(0),
              SurveyTable.GEOMETRY.get(1),
              cells -> SurveyCells.point(cells.get(0), cells.get(1))));
    }
    addPair(SurveyField.X, SurveyField.Y);
    addPair(SurveyField.LON, SurveyField.LAT);
    if (columns.has(SurveyField.POINT)) {
      placeColumns.add(
          new PlaceColumns("", "", cells -> first(cells, SurveyField.POINT, SurveyCells::point)));
    }
    lengthUnitM = lengthUnitM(table, columns);
    table.rows().accept(this::read);
    if (!isPlaced()) {
      faults.throwIfAny();
    }
  }

  private static double lengthUnitM(SurveyTable table, SurveyColumns columns) {
    long[] feetOverMetres = {0};
    if (columns.has(SurveyField.LENGTH)) {
      table
          .rows()
          .accept(
              (cells, row) ->
                  feetOverMetres[0] +=
                      columns
                          .cells(cells, SurveyField.LENGTH)
                          .mapToDouble(Numbers::parseFraction)
                          .filter(length -> length > 0)
                          .mapToInt(length -> length < PoleSpec.MIN_FEET ? -1 : 1)
                          .sum());
    }
    return feetOverMetres[0] < 0 ? 1 : SurveyCells.METRES_PER_FOOT;
  }

  /** A sentence on the first position that was not understood, or nothing. */
  String unreadPosition() {
    return unreadPosition;
  }

  int count() {
    return count;
  }

  /** Whether any pole has a position. */
  boolean isPlaced() {
    return poles.stream().anyMatch(pole -> pole.places().stream().anyMatch(Objects::nonNull));
  }

  /** A pole's name in a note. */
  String label(String tag, long row) {
    return (tag.isEmpty() ? "" : tag + " in ") + table.rowName() + " " + row;
  }

  private void addPair(SurveyField x, SurveyField y) {
    if (columns.has(x) && columns.has(y)) {
      placeColumns.add(
          new PlaceColumns(
              columns.heading(x),
              columns.heading(y),
              cells -> SurveyCells.point(columns.raw(cells, x), columns.raw(cells, y))));
    }
  }

  private void read(List<String> cells, long row) {
    if (++count > InputLimits.POLES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the survey is over the limit of %,d rows. Export only the poles near the feeder.",
              table.place(row),
              InputLimits.POLES));
    }
    String tag = oneLine(columns.raw(cells, SurveyField.TAG));
    List<Bus.@Nullable Point> places = new ArrayList<>(placeColumns.size());
    placeColumns.forEach(each -> places.add(each.read().apply(cells)));
    if (unreadPosition.isEmpty() && places.stream().allMatch(Objects::isNull)) {
      String given =
          Stream.of(
                  SurveyField.LON, SurveyField.LAT, SurveyField.X, SurveyField.Y, SurveyField.POINT)
              .map(field -> columns.cell(cells, field))
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      unreadPosition =
          given.isEmpty()
              ? ""
              : " In "
                  + label("", row)
                  + ", "
                  + Faults.quote(given)
                  + " is no position: write one such as -95.1, 29.5.";
    }
    if (TotalsRow.is(cells) && places.stream().allMatch(Objects::isNull)) {
      throw new InputException(table.place(row) + ": " + TotalsRow.fault(cells));
    } else if (NOT_STANDING.matcher(columns.raw(cells, SurveyField.STATUS)).matches()) {
      notes.add(
          Notes.Weight.DOUBT,
          "A pole whose status says that it does not stand is left out. To keep such poles, give --pole-column status=.",
          label(tag, row));
    } else if (OTHER_USE.matcher(columns.raw(cells, SurveyField.USE)).matches()
        && places.stream().anyMatch(Objects::nonNull)) {
      notes.add(
          Notes.Weight.DOUBT,
          "A pole that is only for a light, a signal, a guy or a secondary does not carry the feeder, and is left out. To keep such poles, give --pole-column use=.",
          label(tag, row));
    } else {
      poles.add(pole(cells, row, tag, places));
    }
  }

  private SurveyedPole pole(
      List<String> cells, long row, String tag, List<Bus.@Nullable Point> places) {
    PoleSpec spec = spec(cells);
    Integer installed = first(cells, SurveyField.YEAR, this::installYear);
    boolean inventory = table.zeroIsBlank() || places.stream().anyMatch(Objects::nonNull);
    double oldest = inventory ? year - MIN_YEAR : MAX_LISTED_AGE_YEARS;
    Double age = number(cells, row, SurveyField.AGE, upTo(oldest, table.zeroIsBlank()));
    Double spanFt = number(cells, row, SurveyField.SPAN_FT, upTo(MAX_LISTED_SPAN_M, inventory));
    Double spanM = number(cells, row, SurveyField.SPAN_M, upTo(MAX_LISTED_SPAN_M, inventory));
    if (spec.poleClass() == null) {
      odd(
          cells,
          row,
          SurveyField.CLASS,
          "Give one of " + String.join(", ", PoleClasses.standard()));
    }
    if (spec.lengthM() == null) {
      Stream.of(SurveyField.LENGTH_M, SurveyField.LENGTH_FT, SurveyField.LENGTH)
          .forEach(field -> odd(cells, row, field, "Give 4 to 40 m, or 14 to 130 ft"));
    }
    double apartM =
        SurveyCells.metres(columns.cell(cells, SurveyField.LENGTH_M), 1)
            - SurveyCells.metres(
                columns.cell(cells, SurveyField.LENGTH_FT), SurveyCells.METRES_PER_FOOT);
    if (Math.abs(apartM) > 1 && faults.count() < MAX_FAULTS) {
      faults.add(
          table.place(row) + ": the length in metres disagrees with that in feet. Keep one.");
    }
    if (spec.equals(PoleSpec.NONE)) {
      record(cells, row, SurveyField.SPEC);
    }
    if (spec.material() == null) {
      record(cells, row, SurveyField.MATERIAL);
    }
    if (installed == null && age == null) {
      record(cells, row, SurveyField.YEAR);
    }
    Map<SurveyField, Double> carried = new EnumMap<>(SurveyField.class);
    for (SurveyField field : SurveyField.CARRIED) {
      Range range =
          field.label().endsWith("probability")
              ? upTo(1, table.zeroIsBlank())
              : upTo(1e12, inventory);
      Double value = number(cells, row, field, range);
      if (value != null) {
        carried.put(field, value);
      }
    }
    String barred = columns.cell(cells, SurveyField.BARRED);
    if (Spelling.flag(barred).isEmpty()) {
      odd(cells, row, SurveyField.BARRED, "Write true or false");
    }
    return new SurveyedPole(
        row,
        tag,
        columns.raw(cells, SurveyField.LINE),
        places,
        spec,
        installed,
        age == null && installed != null ? Double.valueOf((double) year - installed) : age,
        spanM == null && spanFt != null
            ? Double.valueOf(spanFt * SurveyCells.METRES_PER_FOOT)
            : spanM,
        number(cells, row, SurveyField.CONDUCTORS, Range.whole(inventory ? 1 : 0, 100)),
        oneLine(columns.cell(cells, SurveyField.OWNER)),
        Spelling.flag(barred).orElse(false),
        carried.isEmpty() ? Map.of() : carried);
  }

  /**
   * Inventories write 0 for a blank. No pole has a span or a price of 0, but an age of 0 may be
   * meant, in a kind of file that keeps its blanks.
   */
  private static Range upTo(double most, boolean zeroIsBlank) {
    return zeroIsBlank ? Range.above(0, most) : Range.from(0, most);
  }

  /** A column of its own wins over a cell that holds several things. */
  private PoleSpec spec(List<String> cells) {
    Stream<@Nullable Double> lengths =
        Stream.of(
            PoleSpec.length(columns.cell(cells, SurveyField.LENGTH_M), 1),
            PoleSpec.length(
                columns.cell(cells, SurveyField.LENGTH_FT), SurveyCells.METRES_PER_FOOT),
            first(cells, SurveyField.LENGTH, text -> PoleSpec.length(text, lengthUnitM)));
    PoleSpec own =
        new PoleSpec(
            lengths.filter(Objects::nonNull).findFirst().orElse(null),
            first(cells, SurveyField.CLASS, PoleSpec::poleClass),
            first(cells, SurveyField.MATERIAL, MaterialNames::of));
    return Stream.of(SurveyField.SPEC, SurveyField.CLASS, SurveyField.LENGTH, SurveyField.MATERIAL)
        .flatMap(field -> columns.cells(cells, field))
        .map(text -> specs.computeIfAbsent(text, PoleSpec::parse))
        .reduce(own, PoleSpec::or);
  }

  private @Nullable Integer installYear(String text) {
    int installed = SurveyCells.year(text);
    return installed >= MIN_YEAR && installed <= year ? installed : null;
  }

  private <T> @Nullable T first(
      List<String> cells, SurveyField field, Function<String, @Nullable T> parse) {
    return columns.cells(cells, field).map(parse).filter(Objects::nonNull).findFirst().orElse(null);
  }

  private @Nullable Double number(List<String> cells, long row, SurveyField field, Range range) {
    String text = columns.cell(cells, field);
    if (text.isEmpty()) {
      return null;
    }
    String unit = field.label().substring(field.label().lastIndexOf('_') + 1);
    String digits = text.replaceFirst("(?i)(%|" + unit + ")$", "").strip();
    double value =
        field == SurveyField.REPLACEMENT_COST
            ? Numbers.parse(Numbers.tidy(digits))
            : Numbers.parseFraction(digits);
    value /= text.endsWith("%") ? 100 : 1;
    if (range.holds(value)) {
      return value;
    }
    odd(cells, row, field, "Give " + range.wanted());
    return null;
  }

  /** A cell that a list without positions is refused for. Inventories write 0 for a blank. */
  private void odd(List<String> cells, long row, SurveyField field, String fix) {
    String text = columns.cell(cells, field);
    if (!text.isEmpty() && !text.equals("0") && faults.count() < MAX_FAULTS) {
      faults.add(
          table.place(row)
              + ": "
              + columns.heading(field)
              + " "
              + Faults.quote(text)
              + " is not understood. "
              + fix
              + ", or leave it empty.");
    }
    record(cells, row, field);
  }

  private void record(List<String> cells, long row, SurveyField field) {
    String text = columns.cell(cells, field);
    if (!text.isEmpty()) {
      oddCells
          .computeIfAbsent(row, unused -> new ArrayList<>(1))
          .add(columns.heading(field) + " " + Faults.quote(text));
    }
  }

  private static String oneLine(String text) {
    return Spelling.clean(
        text.substring(0, Math.min(MAX_TAG_LENGTH, text.length())).replaceAll("\\p{Cc}+", " "));
  }
}
