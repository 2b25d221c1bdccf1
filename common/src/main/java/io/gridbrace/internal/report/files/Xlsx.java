package io.gridbrace.internal.report.files;

import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.report.table.Sheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes sheets as a workbook, with the same bytes on every run. No cell is ever a formula. */
final class Xlsx {
  private static final int MAX_CELL_CHARS = 32_000;
  private static final int MAX_WIDTH_CHARS = 100;
  private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);
  private static final Pattern CLOCK =
      Pattern.compile("<dcterms:(created|modified)\\b.*?</dcterms:\\1>");

  /** Excel would read such text as the code of one character. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private Xlsx() {}

  /** The sheets, by name. */
  static byte[] of(Map<String, Sheet> sheets) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (Workbook book = new Workbook(out, "Gridbrace", null)) {
        sheets.forEach((name, sheet) -> fill(book.newWorksheet(name), sheet));
      }
      return timeless(out.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(Worksheet tab, Sheet sheet) {
    int columns = sheet.header().size();
    for (int column = 0; column < columns; column++) {
      tab.value(0, column, sheet.header().get(column));
      int width = sheet.header().get(column).length();
      for (int row = 0; row < sheet.rows().size(); row++) {
        width = Math.max(width, put(tab, row + 1, column, sheet.rows().get(row).get(column)));
      }
      tab.width(column, 3 + Math.min(MAX_WIDTH_CHARS, width));
    }
    tab.range(0, 0, 0, columns - 1).style().bold().fillColor("DDE2E7").set();
    tab.freezePane(0, 1);
    tab.pageOrientation("landscape");
    tab.fitToWidth((short) 1);
    tab.fitToHeight((short) 0);
  }

  /** Writes one cell, and says how many characters wide it is. */
  private static int put(Worksheet tab, int row, int column, @Nullable Object cell) {
    if (cell instanceof Number number) {
      tab.value(row, column, number);
      if (Math.abs(number.doubleValue()) >= 1000
          && cell instanceof BigDecimal exact
          && exact.scale() <= 3) {
        tab.style(row, column).format("#,##0").set();
      }
      return 2 + CsvText.plain(number).length();
    } else if (cell instanceof Boolean flag) {
      tab.value(row, column, flag);
      return "FALSE".length();
    } else if (cell == null) {
      return 0;
    }
    String whole = cell.toString();
    String text = whole.substring(0, Math.min(MAX_CELL_CHARS, whole.length()));
    tab.value(row, column, ESCAPE.matcher(text).replaceAll("_x005F_"));
    if (text.length() > MAX_WIDTH_CHARS) {
      tab.style(row, column).wrapText(true).set();
    } else {
      // The text format keeps a name from becoming a formula or a date when its cell is edited.
      tab.style(row, column).format("@").set();
    }
    return text.length();
  }

  /** The library stamps the time into the workbook's properties. */
  private static byte[] timeless(byte[] book) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(book).get();
        ZipOutputStream out = new ZipOutputStream(packed)) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(NO_TIME);
        out.putNextEntry(entry);
        try (InputStream in = zip.getInputStream(part)) {
          if (part.getName().equals("docProps/core.xml")) {
            String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            out.write(CLOCK.matcher(xml).replaceAll("").getBytes(StandardCharsets.UTF_8));
          } else {
            in.transferTo(out);
          }
        }
      }
    }
    return packed.toByteArray();
  }
}
