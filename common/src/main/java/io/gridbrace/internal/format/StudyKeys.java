package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Numbers;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.study.InputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a study file with its overrides laid over them. Each key that is asked for becomes
 * known, and its value is recorded as used; the keys left over are unknown.
 */
final class StudyKeys {
  private static final String OVERRIDE = "--set";
  private static final Map<String, String> OTHER_SPELLINGS =
      Map.of("hazard.gust_mph", "hazard.speed_mph");

  /**
   * Sections whose keys are the user's own, so that an override of the section replaces them all.
   */
  private static final Set<String> REPLACED_WHOLE =
      Set.of("hazard.gusts_mph", WaitsReader.KEY, "measures", LoadsReader.CLASSES);

  /** Sections whose keys are numbers, which may hold a point. */
  private static final List<String> BY_NUMBER = List.of("hazard.gusts_mph", WaitsReader.KEY);

  private final Faults faults;
  private final Map<String, YamlNode> given = new LinkedHashMap<>();
  private final Map<String, String> written = new HashMap<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final Map<String, Object> used = new LinkedHashMap<>();

  StudyKeys(YamlNode.Mapping root, List<String> overrides, Faults faults) {
    this.faults = faults;
    root.entries().forEach((key, value) -> put(key, value, false));
    overrides.forEach(override -> faults.attempt(() -> override(override)));
  }

  private void override(String override) {
    int equals = override.indexOf('=');
    if (equals <= 0) {
      throw new InputException(
          OVERRIDE
              + " "
              + Faults.quote(override)
              + ": expected key=value, such as budgets.poles=25.");
    }
    String value = override.substring(equals + 1).strip();
    put(
        override.substring(0, equals),
        value.matches("(?s)[\\[{'\"].*|null|~")
            ? YamlFile.parse(value, line -> OVERRIDE)
            : new YamlNode.Scalar(value, OVERRIDE),
        true);
  }

  private void put(String spelling, YamlNode value, boolean replaces) {
    String spelled = Spelling.clean(spelling).toLowerCase(Locale.ROOT).replace('-', '_');
    String key = OTHER_SPELLINGS.getOrDefault(spelled, spelled);
    boolean emptied = value instanceof YamlNode.Scalar && isEmpty(value);
    if (emptied && spelling.contains(":")) {
      // YAML reads {45:5} as one key without a value.
      faults.add(
          "%s: %s has no value. Put a space after its colon."
              .formatted(value.place(), Faults.quote(spelling)));
      return;
    }
    if (replaces && (emptied || REPLACED_WHOLE.contains(key))) {
      given.keySet().removeIf(each -> each.startsWith(key + "."));
    }
    if (value instanceof YamlNode.Mapping section && !section.entries().isEmpty()) {
      section.entries().forEach((inner, each) -> put(spelling + "." + inner, each, replaces));
      return;
    }
    written.putIfAbsent(key, Spelling.clean(spelling));
    YamlNode earlier = given.put(key, value);
    if (earlier != null && !replaces) {
      fault(key, "is given twice (first at " + earlier.place() + "). Keep one.");
    }
  }

  /** Whether a key has a value. Asking makes the key known. */
  boolean has(String key) {
    known.add(key);
    YamlNode node = given.get(key);
    return node != null && !isEmpty(node);
  }

  /** The keys given under a section whose keys are the user's own, each without the section's. */
  List<String> under(String section) {
    known.add(section);
    return given.keySet().stream()
        .filter(key -> key.startsWith(section + "."))
        .map(key -> key.substring(section.length() + 1))
        .toList();
  }

  /** Whether any key of a section has a value. */
  boolean hasAnyUnder(String section) {
    return given.entrySet().stream()
        .anyMatch(entry -> entry.getKey().startsWith(section + ".") && !isEmpty(entry.getValue()));
  }

  /** A given key as the user spelled it. */
  String spelling(String key) {
    return written.getOrDefault(key, key);
  }

  boolean isOverridden(String key) {
    return has(key) && place(key).equals(OVERRIDE);
  }

  String place(String key) {
    return Objects.requireNonNull(given.get(key)).place();
  }

  /** Reports a key that has a value as "key 'value' ...". */
  void fault(String key, String problemAndFix) {
    faults.add(about(key) + " " + problemAndFix);
  }

  void warn(String key, String doubtAndFix) {
    faults.warn(about(key) + " " + doubtAndFix);
  }

  private String about(String key) {
    return place(key)
        + ": "
        + Faults.printable(key)
        + (given.get(key) instanceof YamlNode.Scalar value ? " " + Faults.quote(value.text()) : "");
  }

  Optional<String> text(String key) {
    if (!has(key)) {
      return Optional.empty();
    } else if (given.get(key) instanceof YamlNode.Scalar value) {
      return Optional.of(use(key, Spelling.clean(value.text())));
    }
    fault(key, "is a list, but takes one value. To try several, use a sweep.");
    return Optional.empty();
  }

  String text(String key, String fallback) {
    return use(key, text(key).orElse(fallback));
  }

  /** Null where it is absent or at fault. */
  @Nullable Double number(String key, Range range) {
    String text = text(key).map(Numbers::tidy).orElse(null);
    if (text == null) {
      return null;
    }
    double value = Numbers.parse(text);
    if (Numbers.isAmbiguous(text) && (text.contains(",") || range.whole())) {
      fault(
          key,
          range.whole()
              ? "is ambiguous. Write a whole number with digits only."
              : Numbers.ambiguity(text));
    } else if (!range.holds(value)) {
      String problem = Double.isNaN(value) ? "is not a number" : "is out of range";
      fault(key, problem + ". Give " + range.wanted() + ".");
    } else {
      return useNumber(key, value);
    }
    return null;
  }

  double number(String key, Range range, double fallback) {
    return useNumber(key, Objects.requireNonNullElse(number(key, range), fallback));
  }

  int whole(String key, int least, int most, int fallback) {
    return (int) number(key, Range.whole(least, most), fallback);
  }

  /** Read apart from other numbers, since a double cannot hold every long. */
  long seed(String key, long fallback) {
    return use(
        key, word(key, StudyKeys::asLong, "a whole number of up to 18 digits").orElse(fallback));
  }

  private static Optional<Long> asLong(String text) {
    try {
      return Optional.of(Long.parseLong(text.replaceFirst("\\.0$", "")));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  boolean flag(String key, boolean fallback) {
    return use(key, word(key, Spelling::flag, "true or false").orElse(fallback));
  }

  <E extends Enum<E>> E choice(String key, E fallback) {
    Class<E> type = fallback.getDeclaringClass();
    E choice =
        word(key, text -> Spelling.choice(text, type), Spelling.choices(type)).orElse(fallback);
    use(key, Spelling.of(choice));
    return choice;
  }

  private <T> Optional<T> word(String key, Function<String, Optional<T>> meaning, String wanted) {
    Optional<String> text = text(key);
    Optional<T> value = text.flatMap(meaning);
    if (text.isPresent() && value.isEmpty()) {
      fault(key, "is not understood. Write " + wanted + ".");
    }
    return value;
  }

  /** Leaves a key that has no effect out of the settings used. */
  void unused(String key) {
    used.keySet().removeIf(each -> each.equals(key) || each.startsWith(key + "."));
  }

  /** Records a number as the one used, whatever was given. */
  double useNumber(String key, double value) {
    if (value == (int) value) {
      use(key, (int) value);
      return value;
    }
    return use(key, value);
  }

  private <T> T use(String key, T value) {
    used.put(key, value);
    return value;
  }

  /** Reports every key that nothing asked for. */
  void rejectUnknown() {
    given.forEach(
        (key, value) -> {
          List<String> inside = known.stream().filter(each -> each.startsWith(key + ".")).toList();
          if (inside.isEmpty() && !known.contains(key)) {
            faults.add(
                () ->
                    value.place()
                        + ": unknown key "
                        + Faults.quote(key)
                        + ". Did you mean '"
                        + nearest(key)
                        + "'?");
          } else if (!inside.isEmpty() && !isEmpty(value)) {
            fault(
                key,
                "is a section, not one value. Set its keys: " + String.join(", ", inside) + ".");
          }
        });
  }

  /** Also finds a key that is right but for its section, as wrong indentation makes it. */
  private String nearest(String key) {
    Comparator<String> byEdits =
        Comparator.comparingInt(
            each ->
                Math.min(Spelling.edits(key, each), 2 + 2 * Spelling.edits(leaf(key), leaf(each))));
    return known.stream()
        .filter(each -> each.startsWith(key + "_") || key.startsWith(each + "."))
        .findFirst()
        .orElseGet(() -> Collections.min(known, byEdits));
  }

  private static String leaf(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }

  private static boolean isEmpty(YamlNode node) {
    return node instanceof YamlNode.Mapping
        || (node instanceof YamlNode.Scalar value && Spelling.clean(value.text()).isEmpty());
  }

  /** The values used, nested as in a study file. */
  Map<String, Object> used() {
    Map<String, Object> nested = new LinkedHashMap<>();
    Map<String, Map<String, Object>> sections = new HashMap<>(Map.of("", nested));
    used.forEach((key, value) -> section(key, sections).put(label(key), value));
    return nested;
  }

  /** The section that holds a key. */
  private Map<String, Object> section(String key, Map<String, Map<String, Object>> sections) {
    String name = parent(key);
    Map<String, Object> section = sections.get(name);
    if (section == null) {
      section = new LinkedHashMap<>();
      section(name, sections).put(label(name), section);
      sections.put(name, section);
    }
    return section;
  }

  private static String parent(String key) {
    return BY_NUMBER.stream()
        .filter(section -> key.startsWith(section + "."))
        .findFirst()
        .orElse(key.substring(0, Math.max(0, key.lastIndexOf('.'))));
  }

  private String label(String key) {
    String parent = parent(key);
    // A measure keeps the name that the user gave it.
    String spelled = parent.equals("measures") ? spelling(key + ".kind") : key;
    return spelled.substring(parent.isEmpty() ? 0 : parent.length() + 1, key.length());
  }
}
