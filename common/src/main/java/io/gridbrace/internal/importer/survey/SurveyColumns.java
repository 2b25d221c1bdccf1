package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.InputLimits;
import io.gridbrace.internal.format.table.Column;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Layout;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.study.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column of a survey holds each field. */
final class SurveyColumns {
  private static final Set<String> WHOLE =
      Arrays.stream(SurveyField.values())
          .flatMap(field -> field.headings().stream())
          .map(SurveyColumns::key)
          .collect(Collectors.toUnmodifiableSet());

  /**
   * Marks of OpenStreetMap, whose start_date is a pole's own. Elsewhere it is a tenant's or a
   * job's.
   */
  private static final Set<String> OPEN_STREET_MAP = Set.of("power", "osmid");

  private final List<String> headings;
  private final Map<SurveyField, List<Integer>> candidates = new EnumMap<>(SurveyField.class);

  SurveyColumns(String place, List<String> headings, Map<SurveyField, String> chosen) {
    this.headings = headings;
    List<String> keys = headings.stream().map(SurveyColumns::key).toList();
    // A heading that the user gave to one field is not guessed to be another.
    Set<String> taken =
        chosen.values().stream().map(SurveyColumns::key).collect(Collectors.toSet());
    for (SurveyField field : SurveyField.values()) {
      String given = chosen.get(field);
      List<String> usual = new ArrayList<>(field.headings());
      if (field == SurveyField.YEAR && keys.stream().anyMatch(OPEN_STREET_MAP::contains)) {
        usual.add("start_date");
      }
      Stream<Integer> cut =
          find(field.cutHeadings(), keys)
              .filter(
                  at ->
                      headings.get(at).length() == SurveyField.DBASE_NAME_LENGTH
                          && !WHOLE.contains(keys.get(at)));
      List<Integer> found =
          given == null
              ? Stream.concat(find(usual, keys), cut)
                  .filter(at -> !taken.contains(keys.get(at)))
                  .toList()
              : find(List.of(given), keys).toList();
      if (given != null && !given.isEmpty() && found.isEmpty()) {
        throw new InputException(
            place
                + ": there is no column "
                + Faults.quote(given)
                + " for --pole-column "
                + field.label()
                + ". Give one of "
                + all()
                + ".");
      }
      candidates.put(field, found);
    }
  }

  private static Stream<Integer> find(List<String> wanted, List<String> keys) {
    return wanted.stream()
        .map(SurveyColumns::key)
        .filter(key -> !key.isEmpty())
        .distinct()
        .flatMap(
            key -> IntStream.range(0, keys.size()).filter(at -> keys.get(at).equals(key)).boxed());
  }

  /** Reads each {@code field=HEADING}. An empty heading means that the survey lacks the field. */
  static Map<SurveyField, String> chosen(List<String> options) {
    Map<SurveyField, String> chosen = new EnumMap<>(SurveyField.class);
    for (String option : options) {
      String[] parts = option.split("=", 2);
      Optional<SurveyField> field = Spelling.choice(parts[0], SurveyField.class);
      if (parts.length < 2 || field.isEmpty()) {
        throw new InputException(
            "--pole-column "
                + Faults.quote(option)
                + " is not understood. Write FIELD=HEADING, where FIELD is one of "
                + Arrays.stream(SurveyField.values())
                    .map(SurveyField::label)
                    .collect(Collectors.joining(", "))
                + ".");
      }
      chosen.put(field.get(), parts[1].strip());
    }
    return chosen;
  }

  /** What tells a survey's header from its title. */
  static Layout layout(Map<SurveyField, String> chosen) {
    List<Column> known =
        Arrays.stream(SurveyField.values())
            .map(
                field ->
                    new Column(
                        field.label(),
                        false,
                        chosen.containsKey(field) ? List.of(chosen.get(field)) : field.headings()))
            .toList();
    List<Column> least =
        List.of(Column.text("pole"), Column.text("longitude"), Column.text("latitude"));
    return new Layout("poles", InputLimits.POLES, least, known);
  }

  private static String key(String heading) {
    return Spelling.key(heading).replaceAll("[:@]", "");
  }

  boolean has(SurveyField field) {
    return !positions(field).isEmpty();
  }

  /** The field's likeliest column. Empty where it is absent, or only says that nothing is known. */
  String cell(List<String> row, SurveyField field) {
    String text = raw(row, field);
    return SurveyCells.isUnknown(text) ? "" : text;
  }

  String raw(List<String> row, SurveyField field) {
    return has(field) ? at(row, positions(field).get(0)) : "";
  }

  /** What all the field's columns hold, the likeliest first. Inventories often leave one unused. */
  Stream<String> cells(List<String> row, SurveyField field) {
    return positions(field).stream()
        .map(at -> at(row, at))
        .filter(text -> !SurveyCells.isUnknown(text));
  }

  String heading(SurveyField field) {
    return Faults.printable(at(headings, positions(field).get(0)));
  }

  /** Such as "class from CLS". */
  List<String> read() {
    return Arrays.stream(SurveyField.values())
        .filter(this::has)
        .map(
            field ->
                field.label()
                    + " from "
                    + positions(field).stream()
                        .limit(field.readsEveryColumn() ? Long.MAX_VALUE : 1)
                        .map(headings::get)
                        .collect(Collectors.joining(" or ")))
        .toList();
  }

  List<String> unread() {
    return IntStream.range(0, headings.size())
        .filter(at -> candidates.values().stream().noneMatch(each -> each.contains(at)))
        .mapToObj(headings::get)
        .filter(heading -> !heading.isEmpty() && !SurveyTable.GEOMETRY.contains(heading))
        .toList();
  }

  String all() {
    return headings.stream().limit(40).map(Faults::quote).collect(Collectors.joining(", "));
  }

  private List<Integer> positions(SurveyField field) {
    return candidates.getOrDefault(field, List.of());
  }

  private static String at(List<String> row, int at) {
    return at < row.size() ? row.get(at) : "";
  }
}
