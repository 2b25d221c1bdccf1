package io.gridbrace.internal.report.files;

import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.report.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * How a sheet lies on the screen and on paper. A workbook must state each row's height, since not
 * every program works it out for wrapped text.
 *
 * @param widths of the columns, in characters
 */
record SheetLayout(List<Integer> widths) {
  /** The columns that name a row, which every page repeats. */
  static final int LEADING_COLUMNS = 2;

  private static final int PADDING = 3;
  private static final int FEW_COLUMNS = 4;
  private static final int PROSE_CHARS = 95;
  private static final int LIST_CHARS = 40;

  /** What fits across a landscape page in 8-point type. */
  private static final double PAGE_CHARS = 175;

  private static final double LINE_POINTS = 15;

  static SheetLayout of(Sheet sheet) {
    int most = sheet.header().size() <= FEW_COLUMNS ? PROSE_CHARS : LIST_CHARS;
    List<Integer> widths = new ArrayList<>();
    for (String heading : sheet.header()) {
      int column = widths.size();
      int longest = sheet.rows().stream().mapToInt(row -> length(row.get(column))).max().orElse(0);
      widths.add(PADDING + Math.max(heading.length(), Math.min(most, longest)));
    }
    return new SheetLayout(widths);
  }

  private static int length(@Nullable Object cell) {
    if (cell instanceof Number number) {
      return CsvText.plain(number).length();
    }
    return cell == null ? 0 : cell.toString().length();
  }

  /** A wide sheet goes on further pages, and not into smaller type. */
  int pagesWide() {
    int leading = widths.stream().limit(LEADING_COLUMNS).mapToInt(width -> width).sum();
    int rest = widths.stream().skip(LEADING_COLUMNS).mapToInt(width -> width).sum();
    return leading + rest <= PAGE_CHARS ? 1 : (int) Math.ceil(rest / (PAGE_CHARS - leading));
  }

  /** In points. */
  double height(List<@Nullable Object> row) {
    int lines = IntStream.range(0, row.size()).map(at -> lines(row.get(at), at)).max().orElse(1);
    return Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_POINTS * lines);
  }

  /** How many lines a cell takes, with its text broken between words. */
  int lines(@Nullable Object cell, int column) {
    if (!(cell instanceof String text)) {
      return 1;
    }
    int room = widths.get(column) - PADDING;
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      lines++;
      int used = -1;
      for (String word : paragraph.split(" ", -1)) {
        if (used > 0 && used + 1 + word.length() > room) {
          lines++;
          used = -1;
        }
        for (used += 1 + word.length(); used > room; used -= room) {
          lines++;
        }
      }
    }
    return lines;
  }
}
