package io.gridbrace.internal.importer.windmil;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Splits a .std or .seq file into rows. WindMil does not quote a name that holds a comma. */
final class WindMilFile {
  private static final int MAX_LINES = 1_000_000;
  private static final int MAX_LINE_CHARACTERS = 5000;

  /**
   * WindMil pads its rows to at least this many cells. Other programs' rows may be of any width.
   */
  private static final int PADDED_WIDTH = 50;

  private static final Pattern BANNER = Pattern.compile("(?i)[\\s\",]*+MILSOFT STD WM ASCII");
  private static final Pattern EQUIPMENT_BANNER =
      Pattern.compile(BANNER.pattern() + "\\W*+EQUIPMENT");

  private WindMilFile() {}

  static boolean hasBanner(String text) {
    return BANNER.matcher(text).lookingAt();
  }

  static boolean isEquipment(String text) {
    return EQUIPMENT_BANNER.matcher(text).lookingAt();
  }

  /**
   * The rows under the banner.
   *
   * @param mend joins the cells of a row that a comma in a name has parted
   */
  static List<WindMilRow> rows(String location, String text, UnaryOperator<List<String>> mend) {
    List<WindMilRow> rows = new ArrayList<>();
    int number = 0;
    int narrowest = Integer.MAX_VALUE;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      WindMilRow place = new WindMilRow(location, ++number, "");
      if (number > MAX_LINES || line.length() > MAX_LINE_CHARACTERS) {
        throw place.fault(
            "this is beyond the limit of 1,000,000 lines of 5,000 characters. Export fewer substations");
      }
      if (line.replace(",", "").isBlank() || hasBanner(line)) {
        continue;
      }
      List<String> cells = mend.apply(cells(line, place));
      if (cells.size() == 1) {
        throw place.fault(
            "this is not a row of cells with commas between them. Export the model again as ASCII, and give that file unchanged");
      }
      boolean unended = !lines.hasNext() && !text.endsWith("\n") && !text.endsWith("\r");
      if (unended && !rows.isEmpty() && narrowest >= PADDED_WIDTH && cells.size() < narrowest) {
        throw place.fault("the file ends in the middle of a row. Export or copy it again");
      }
      narrowest = Math.min(narrowest, cells.size());
      rows.add(
          new WindMilRow(
              location, number, String.join(String.valueOf(WindMilRow.SEPARATOR), cells)));
    }
    return rows;
  }

  /** A spreadsheet that saves the file quotes its cells. A mark for inches starts none. */
  private static List<String> cells(String line, WindMilRow place) {
    if (!line.startsWith("\"") && !line.contains(",\"")) {
      return Arrays.asList(line.split(",", -1));
    }
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(line)) {
      return reader.iterator().next().getFields();
    } catch (CsvParseException | IOException e) {
      throw place.fault("a quoted cell is not closed where it ends. Remove the quotes");
    }
  }

  /** The cells, with those from one place up to another made one. */
  static List<String> joined(List<String> cells, int from, int to) {
    List<String> fewer = new ArrayList<>(cells.subList(0, from));
    fewer.add(String.join(",", cells.subList(from, to)));
    fewer.addAll(cells.subList(to, cells.size()));
    return fewer;
  }
}
