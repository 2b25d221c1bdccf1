package io.gridbrace.internal.region;

import io.gridbrace.internal.format.YamlNode;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Numbers;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Takes values out of a region file's YAML, noting each fault with its line. */
public final class Nodes {
  public static final String GUSTS = "gusts_mph";
  private static final String WAITS = "timeline.wait_hours";

  private final Faults faults;

  public Nodes(Faults faults) {
    this.faults = faults;
  }

  /** A key as a study file would spell it. */
  public static String key(String written) {
    return Spelling.clean(written).toLowerCase(Locale.ROOT).replace('-', '_');
  }

  /** The key of a setting as {@code --set} takes it. */
  public static String keyOf(String override) {
    return key(override.split("=", 2)[0]);
  }

  public static boolean isEmpty(YamlNode node) {
    return node instanceof YamlNode.Scalar scalar && Spelling.clean(scalar.text()).isEmpty();
  }

  /** A list's items, or one value as a list of one. */
  public static List<YamlNode> items(YamlNode node) {
    if (node instanceof YamlNode.Sequence list) {
      return list.items();
    }
    return isEmpty(node) ? List.of() : List.of(node);
  }

  /** A section's values by their dotted keys, however they were nested. */
  public Map<String, YamlNode> flat(YamlNode node, String section) {
    Map<String, YamlNode> flat = new LinkedHashMap<>();
    if (node instanceof YamlNode.Mapping) {
      flatten("", node, flat);
    } else if (!isEmpty(node)) {
      fault(
          node,
          section + " is not a set of keys. Write one 'key: value' a line, indented under it.");
    }
    return flat;
  }

  private void flatten(String path, YamlNode node, Map<String, YamlNode> flat) {
    if (node instanceof YamlNode.Mapping section && curve(section, path).isEmpty()) {
      section
          .entries()
          .forEach(
              (name, value) ->
                  flatten((path.isEmpty() ? "" : path + ".") + key(name), value, flat));
    } else if (flat.put(path, node) != null) {
      fault(node, Faults.quote(path) + " is given twice. Keep one.");
    }
  }

  /** Gusts or waits are one value, which replaces a study's own, or two curves would be mixed. */
  private static Optional<String> curve(YamlNode node, String key) {
    if (!(key.endsWith(GUSTS) || key.endsWith(WAITS))
        || !(node instanceof YamlNode.Mapping table)) {
      return Optional.empty();
    }
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Map.Entry<String, YamlNode> entry : table.entries().entrySet()) {
      if (!(entry.getValue() instanceof YamlNode.Scalar value)) {
        return Optional.empty();
      }
      text.add(plain(entry.getKey()) + ": " + plain(value.text()));
    }
    return Optional.of(text.toString());
  }

  private static String plain(String text) {
    return text.matches("[\\w.]+") ? text : "'" + text.replace("'", "''") + "'";
  }

  public Optional<String> text(YamlNode node, String key) {
    if (node instanceof YamlNode.Scalar scalar) {
      return Optional.of(Spelling.clean(scalar.text()));
    }
    Optional<String> curve = curve(node, key);
    if (curve.isEmpty()) {
      fault(node, Faults.printable(key) + " takes one value here, not a list or a set of keys.");
    }
    return curve;
  }

  public Optional<Double> number(YamlNode node, String key, Range range) {
    Optional<String> text = text(node, key).map(Numbers::tidy);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double value = Numbers.parse(text.get());
    if (Numbers.isAmbiguous(text.get()) && (text.get().contains(",") || range.whole())) {
      fault(
          node,
          key
              + " "
              + Faults.quote(text.get())
              + " is ambiguous. Write it without a thousands separator, and with a decimal point if it needs one.");
    } else if (!range.holds(value)) {
      fault(
          node,
          key + " " + Faults.quote(text.get()) + " will not do. Give " + range.wanted() + ".");
    } else {
      return Optional.of(value);
    }
    return Optional.empty();
  }

  public void unknown(YamlNode node, String key, List<String> known) {
    fault(
        node,
        "unknown key %s. Did you mean '%s'?"
            .formatted(Faults.quote(key), Spelling.nearest(key, known)));
  }

  public void fault(YamlNode node, String problemAndFix) {
    faults.add(node.place() + ": " + problemAndFix);
  }

  /**
   * One setting, as {@code --set} takes it.
   *
   * @param forAll whether every run has it, so that an impossible value would fail them all
   */
  public String override(String key, String value, YamlNode node, boolean forAll) {
    String override = key + "=" + value;
    SettingCheck.of(override)
        .ifPresent(
            fault -> {
              if (forAll || fault.ofKey()) {
                fault(node, fault.text());
              } else {
                faults.warn(node.place() + ": " + fault.text() + " The runs with it will fail.");
              }
            });
    return override;
  }
}
