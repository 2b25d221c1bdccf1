package io.gridbrace.internal.report.files;

import io.gridbrace.internal.report.table.Sheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes sheets as a workbook, with the same bytes on every run. No cell is ever a formula. */
final class Xlsx {
  private static final int MAX_CELL_CHARS = 32_000;

  /** Excel shows a longer cell of the text format as hashes. */
  private static final int MAX_TEXT_FORMAT_CHARS = 255;

  /** Without it LibreOffice shows some flags as 1 and 0. The library does not escape quotes. */
  private static final String FLAG_FORMAT = "\\T\\R\\U\\E;;\\F\\A\\L\\S\\E";

  private static final float MARGIN_INCHES = 0.4f;
  private static final Pattern SHEET_PART = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");

  private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);
  private static final Pattern CLOCK =
      Pattern.compile("<dcterms:(created|modified)\\b.*?</dcterms:\\1>");

  /** Excel would read such text as the code of one character. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private Xlsx() {}

  /** The sheets, by name. */
  static byte[] of(Map<String, Sheet> sheets) {
    return of(sheets, Worksheet.MAX_ROWS - 1);
  }

  /** A sheet with more rows than this goes on in "Work list 2" and so on. */
  static byte[] of(Map<String, Sheet> sheets, int mostRows) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      List<String> extents = new ArrayList<>();
      try (Workbook book = new Workbook(out, "Gridbrace", null)) {
        sheets.forEach(
            (name, sheet) -> {
              int rows = sheet.rows().size();
              for (int first = 0; first == 0 || first < rows; first += mostRows) {
                Sheet part =
                    new Sheet(
                        sheet.header(),
                        sheet.rows().subList(first, Math.min(rows, first + mostRows)));
                Worksheet tab =
                    book.newWorksheet(first == 0 ? name : name + " " + (first / mostRows + 1));
                fill(tab, part);
                extents.add(
                    tab.range(0, 0, part.rows().size(), part.header().size() - 1).toString());
              }
            });
      }
      return mended(out.toByteArray(), extents);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(Worksheet tab, Sheet sheet) {
    SheetLayout layout = SheetLayout.of(sheet);
    int columns = sheet.header().size();
    for (int column = 0; column < columns; column++) {
      tab.value(0, column, sheet.header().get(column));
      tab.width(column, layout.widths().get(column));
    }
    for (int row = 1; row <= sheet.rows().size(); row++) {
      List<@Nullable Object> cells = sheet.rows().get(row - 1);
      tab.rowHeight(row, layout.height(cells));
      for (int column = 0; column < columns; column++) {
        Object cell = cells.get(column);
        if (cell != null) {
          put(tab, row, column, cell)
              .verticalAlignment("top")
              .wrapText(layout.lines(cell, column) > 1)
              .set();
        }
      }
    }
    tab.range(0, 0, 0, columns - 1)
        .style()
        .bold()
        .fillColor("DDE2E7")
        .horizontalAlignment("center")
        .set();
    tab.freezePane(0, 1);
    setUpPages(tab, layout.pagesWide());
  }

  private static void setUpPages(Worksheet tab, int pagesWide) {
    tab.pageOrientation("landscape");
    tab.leftMargin(MARGIN_INCHES);
    tab.rightMargin(MARGIN_INCHES);
    tab.fitToWidth((short) pagesWide);
    tab.fitToHeight((short) 0);
    tab.repeatRows(0);
    if (pagesWide > 1) {
      tab.repeatCols(0, SheetLayout.LEADING_COLUMNS - 1);
    }
    // The library turns these words into the fields that they name.
    tab.footer("sheetname", Position.LEFT);
    tab.footer("page 1 of ?", Position.RIGHT);
  }

  /** Writes one cell, and gives its style so far. */
  private static StyleSetter put(Worksheet tab, int row, int column, Object cell) {
    StyleSetter style = tab.style(row, column);
    if (cell instanceof Number number) {
      tab.value(row, column, number);
      boolean large = Math.abs(number.doubleValue()) >= 1000;
      return large && cell instanceof BigDecimal exact && exact.scale() <= 3
          ? style.format("#,##0")
          : style;
    }
    if (cell instanceof Boolean flag) {
      tab.value(row, column, flag);
      return style.format(FLAG_FORMAT);
    }
    String whole = cell.toString();
    String text = whole.substring(0, Math.min(MAX_CELL_CHARS, whole.length()));
    tab.value(row, column, ESCAPE.matcher(text).replaceAll("_x005F_"));
    // Else it would touch a figure on its left.
    style.horizontalAlignment("left").indent(1);
    // The text format keeps a name from becoming a formula or a date when its cell is edited.
    return text.length() > MAX_TEXT_FORMAT_CHARS ? style : style.format("@");
  }

  /** The library stamps the time into the workbook, and gives every sheet's size as one cell. */
  private static byte[] mended(byte[] book, List<String> extents) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(book).get();
        ZipOutputStream out = new ZipOutputStream(packed)) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(NO_TIME);
        out.putNextEntry(entry);
        try (InputStream in = zip.getInputStream(part)) {
          String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
          Matcher sheet = SHEET_PART.matcher(part.getName());
          if (sheet.matches()) {
            String extent = extents.get(Integer.parseInt(sheet.group(1)) - 1);
            xml = xml.replaceFirst("(?<=<dimension ref=\")[^\"]*", extent);
          } else if (part.getName().equals("docProps/core.xml")) {
            xml = CLOCK.matcher(xml).replaceAll("");
          }
          out.write(xml.getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    return packed.toByteArray();
  }
}
