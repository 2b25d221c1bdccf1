package io.gridbrace.internal.importer.cyme;

import io.gridbrace.internal.study.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits one file of an export into its tables. */
final class CymeFile {
  /** The table that holds each {@code FEEDER=} or {@code SUBSTATION=} line among the sections. */
  static final String NETWORKS = "=";

  private static final int MAX_ROWS = 2_000_000;
  private static final int MAX_COLUMNS = 1000;
  private static final int MAX_ROW_CHARACTERS = 20_000;
  private static final Pattern KEYWORD = Pattern.compile("([A-Za-z_ ]{1,60}+)=(.*)");

  /** Free text, in which CYME does not guard a comma. */
  private static final Set<String> PROSE = Set.of("comments", "tagtext", "description");

  private final String location;
  private final Map<String, List<CymeRow>> tables = new LinkedHashMap<>();

  /** The formats under the current heading, by their keyword. */
  private final Map<String, CymeRow.Layout> formats = new HashMap<>();

  private CymeRow.@Nullable Units units;

  /** That of the rows with no keyword before them. */
  private CymeRow.@Nullable Layout plain;

  private String table = "GENERAL";
  private String network = "";
  private int line;

  private CymeFile(String location) {
    this.location = location;
  }

  static Map<String, List<CymeRow>> tables(String location, String text) {
    CymeFile file = new CymeFile(location);
    for (var lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      file.take(line, !lines.hasNext() && !text.endsWith("\n") && !text.endsWith("\r"));
    }
    return file.tables;
  }

  /** A heading's letters alone: versions differ in spaces, and in SETTING or SETTINGS. */
  static String key(String heading) {
    return heading.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "").replace("SETTINGS", "SETTING");
  }

  private void take(String text, boolean unended) {
    if (++line > MAX_ROWS || text.length() > MAX_ROW_CHARACTERS) {
      throw fault(
          "this is beyond the limit of 2,000,000 lines of 20,000 characters. Export fewer feeders");
    }
    if (text.chars().allMatch(c -> c == ',')) {
      return;
    }
    if (text.startsWith("[") && text.replace(",", "").endsWith("]")) {
      heading(key(text));
      return;
    }
    Matcher keyword = KEYWORD.matcher(text);
    String word = keyword.matches() ? key(keyword.group(1)) : "";
    if (word.startsWith("FORMAT")) {
      format(word.substring("FORMAT".length()), keyword.group(2));
    } else if (table.equals("SECTION") && !word.isEmpty()) {
      network(word, keyword.group(2));
    } else if (plain != null) {
      add(table, new CymeRow(plain, line, network, text, flaw(plain, text, unended)));
    } else if (word.isEmpty() && text.contains(",") && !table.equals("GENERAL")) {
      CymeRow.Layout none = new CymeRow.Layout(location, table, Map.of(), units);
      add(
          table,
          new CymeRow(
              none,
              line,
              network,
              text,
              "no FORMAT_ line above this row names its columns. Export the study again"));
    }
  }

  private void heading(String name) {
    table = name;
    plain = null;
    network = "";
    formats.clear();
    if (name.equals("SI") || name.equals("IMPERIAL")) {
      units = CymeRow.Units.valueOf(name);
    }
  }

  private void format(String word, String names) {
    String[] parts = names.split(",", MAX_COLUMNS);
    Map<String, Integer> columns = new HashMap<>();
    for (int place = 0; place < parts.length; place++) {
      columns.putIfAbsent(parts[place].strip().toLowerCase(Locale.ROOT), place);
    }
    boolean ofNetworks = table.equals("SECTION") && !word.equals("SECTION");
    CymeRow.Layout layout = new CymeRow.Layout(location, ofNetworks ? word : table, columns, units);
    formats.put(word, layout);
    plain = ofNetworks ? plain : layout;
  }

  private void network(String kind, String cells) {
    CymeRow.Layout usual =
        new CymeRow.Layout(location, kind, Map.of("networkid", 0, "headnodeid", 1), units);
    CymeRow row = new CymeRow(formats.getOrDefault(kind, usual), line, "", cells, null);
    network = row.required("NetworkID").toUpperCase(Locale.ROOT);
    add(NETWORKS, row);
  }

  private @Nullable String flaw(CymeRow.Layout layout, String text, boolean unended) {
    int width = Collections.max(layout.columns().values()) + 1;
    String[] cells = text.split(",", width + 1);
    if (cells.length < width && unended) {
      throw fault("the file ends in the middle of a row. Export or copy it again");
    }
    if (cells.length > width
        && !cells[width].replace(",", "").isBlank()
        && PROSE.stream().noneMatch(layout.columns()::containsKey)) {
      return "the row has more cells than its FORMAT_ line has columns. Write numbers with a decimal"
          + " point, and names without commas";
    }
    return null;
  }

  private void add(String name, CymeRow row) {
    tables.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
  }

  private InputException fault(String problem) {
    return new InputException(location + ", line " + line + ": " + problem + ".");
  }
}
