package io.gridbrace.internal.importer.cyme;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.Text;
import io.gridbrace.internal.importer.feeder.Neighbours;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The tables of a network file, and of the equipment and load files that lie beside it. */
final class CymeExport {

  private static final int SNIFFED_BYTES = 4096;
  private static final Pattern NETWORK = heading("SECTION");
  private static final Pattern LOADS = heading("CUSTOMER LOADS");
  private static final Pattern EQUIPMENT =
      heading(
          "LINE|LINE UNBALANCED|CONDUCTOR|CABLE|CONCENTRIC NEUTRAL CABLE|TRANSFORMER|SUBSTATION|SWITCH|BREAKER");

  final String location;
  private final Map<String, List<CymeRow>> tables;
  private final Map<List<String>, Map<String, CymeRow>> indexes = new HashMap<>();

  CymeExport(InputFiles files, String location, String text, Notes notes) {
    this.location = location;
    if (!NETWORK.matcher(text).find()) {
      throw new InputException(
          location
              + ": this CYME file has no [SECTION]. Give the export's network file; the equipment"
              + " and load files are found beside it.");
    }
    tables = CymeFile.tables(location, text);
    if (!EQUIPMENT.matcher(text).find()) {
      addNeighbour(files, "equipment", EQUIPMENT, notes);
    }
    if (!LOADS.matcher(text).find()) {
      addNeighbour(files, "load", LOADS, notes);
    }
  }

  private static Pattern heading(String names) {
    return Pattern.compile("(?im)^[ \\t]*+\\[(?:" + names + ")]");
  }

  /** A table's rows, by its heading as {@link CymeFile#key} gives it. */
  List<CymeRow> rows(String table) {
    return tables.getOrDefault(table, List.of());
  }

  Set<String> tableNames() {
    return tables.keySet();
  }

  /** The first row of a table that has this key in this column. */
  Optional<CymeRow> find(String table, String column, String key) {
    Map<String, CymeRow> index =
        indexes.computeIfAbsent(
            List.of(table, column),
            unused ->
                rows(table).stream()
                    .collect(
                        Collectors.toMap(
                            row -> row.key(column), row -> row, (first, later) -> first)));
    return key.isEmpty() ? Optional.empty() : Optional.ofNullable(index.get(key));
  }

  Optional<CymeRow> equipment(String table, String key) {
    return find(table, "ID", key);
  }

  /** Files go by what they hold, as users name them freely; among several, by the likest name. */
  private void addNeighbour(InputFiles files, String kind, Pattern mark, Notes notes) {
    String folder = files.parent(location);
    String own = Neighbours.name(location);
    String ending = own.substring(Math.max(0, own.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
    List<String> found = new ArrayList<>();
    Text chosen = null;
    for (String name : Neighbours.of(files, location, ending, ".txt")) {
      if (!found.isEmpty()
          && Neighbours.likeness(own, name) < Neighbours.likeness(own, found.get(0))) {
        break;
      }
      String path = files.resolve(folder, name);
      Text text = startsAsCyme(files, path) ? Text.readExport(files, path) : null;
      if (text != null
          && mark.matcher(text.content()).find()
          && !NETWORK.matcher(text.content()).find()) {
        found.add(name);
        chosen = text;
      }
    }
    if (chosen == null || found.size() > 1) {
      throw new InputException(
          location
              + (chosen == null
                  ? ": no CYME "
                      + kind
                      + " file lies beside it. Export the network, equipment and"
                      + " loads, and put the three files in one folder."
                  : ": its "
                      + kind
                      + " file could be any of "
                      + Notes.some(found, 5)
                      + ". Put the export's three files in a folder of their own."));
    }
    chosen.warnings().forEach(warning -> notes.add(Notes.Weight.DOUBT, warning));
    notes.add("The " + kind + " file is " + found.get(0) + ".");
    CymeFile.tables(files.resolve(folder, found.get(0)), chosen.content())
        .forEach(tables::putIfAbsent);
  }

  private static boolean startsAsCyme(InputFiles files, String path) {
    try (InputStream in = files.open(path)) {
      // Without its zero bytes, UTF-16 reads as the others do.
      String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
      return CymeReader.recognises(start.replace("\0", ""));
    } catch (IOException e) {
      // A folder, or a file that is not ours to read, is no part of the export.
      return false;
    }
  }
}
