package io.gridbrace.internal.report.table;

import io.gridbrace.internal.format.table.CsvText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result table, for a CSV file and a workbook alike. A cell is text, a number, a flag or null.
 */
public record Sheet(List<String> header, List<List<@Nullable Object>> rows) {
  /** An empty table with these comma-separated columns. */
  public static Sheet under(String columns) {
    return new Sheet(List.of(columns.split(",", -1)), new ArrayList<>());
  }

  public void row(@Nullable Object... cells) {
    rows.add(Arrays.asList(cells));
  }

  public byte[] csv() {
    CsvText text = new CsvText(header);
    rows.forEach(text::row);
    return text.bytes();
  }
}
