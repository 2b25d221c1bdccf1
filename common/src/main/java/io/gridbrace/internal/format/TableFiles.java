package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Layout;
import io.gridbrace.internal.format.table.Table;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds and opens tables, and keeps the hash of each. */
final class TableFiles {
  private static final List<String> ENDINGS = List.of(".csv", ".xlsx", ".tsv", ".txt");

  private final InputFiles files;
  private final Faults faults;
  private final Map<String, String> hashes = new LinkedHashMap<>();

  TableFiles(InputFiles files, Faults faults) {
    this.files = files;
    this.faults = faults;
  }

  /** By the name of each table's layout. */
  Map<String, String> hashes() {
    return hashes;
  }

  /** Tells a workbook from text by its content, since people rename files. */
  Table open(String location, Layout layout) {
    return open(location, Text.bytes(files, location), layout);
  }

  Table open(String location, byte[] bytes, Layout layout) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("504b0304")) {
      hashes.put(layout.rows(), Text.sha256(bytes));
      return Table.ofWorkbook(location, bytes, InputLimits.WORKBOOK_BYTES, layout, faults);
    } else if (start.equals("d0cf11e0")) {
      throw new InputException(
          location
              + ": this is an old .xls workbook, or one with a password. Save it as .xlsx"
              + " with no password, or as CSV.");
    }
    Text text = Text.decode(bytes, location);
    hashes.put(layout.rows(), text.sha256());
    text.warnings().forEach(faults::warn);
    return Table.ofText(location, text.content(), layout, faults);
  }

  /** The file in a folder that is called {@code name}, in any case and with any known ending. */
  Optional<String> find(String folder, String name) {
    List<String> listed = list(folder);
    List<String> found = new ArrayList<>();
    for (String ending : ENDINGS) {
      listed.stream()
          .filter((name + ending)::equalsIgnoreCase)
          .sorted(Comparator.reverseOrder())
          .map(each -> files.resolve(folder, each))
          .forEach(found::add);
    }
    if (found.size() > 1) {
      faults.warn(
          found.get(0)
              + " was read, and "
              + found.get(1)
              + " was not. Remove the one that is"
              + " out of date.");
    }
    return found.stream().findFirst();
  }

  /** Whether there is a file here, or a folder with anything in it. */
  boolean exists(String location) {
    return isFile(location) || !list(location).isEmpty();
  }

  boolean isFile(String location) {
    try {
      return files.isFile(location);
    } catch (IOException e) {
      throw unreachable(location, e);
    }
  }

  private List<String> list(String folder) {
    try {
      return files.list(folder);
    } catch (IOException e) {
      throw unreachable(folder, e);
    }
  }

  private static InputException unreachable(String location, IOException e) {
    return new InputException(
        location
            + ": cannot be read ("
            + e.getMessage()
            + "). Check the path and its permissions.");
  }
}
