package io.gridbrace.internal.format.table;

import io.gridbrace.internal.study.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The visible sheets of an .xlsx file. It is held in memory, so nothing needs closing. */
final class Workbook {
  private static final MathContext DIGITS_SHOWN = new MathContext(15);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_PART = Pattern.compile("[dyDY]");

  private final String location;
  private final ReadableWorkbook book;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private Workbook(String location, ReadableWorkbook book) {
    this.location = location;
    this.book = book;
  }

  static List<Sheet> sheets(String location, byte[] bytes, long mostUnpackedBytes) {
    ReadableWorkbook book;
    try {
      WorkbookGuard.check(location, bytes, mostUnpackedBytes);
      book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false));
    } catch (IOException | RuntimeException e) {
      throw e instanceof InputException refusal ? refusal : damaged(location);
    }
    Workbook workbook = new Workbook(location, book);
    return book.getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .<Sheet>map(sheet -> workbook.new Tab(sheet))
        .toList();
  }

  private static InputException damaged(String location) {
    return new InputException(
        location
            + ": this is not an .xlsx workbook, or it is damaged. Open it in a spreadsheet"
            + " and save it as .xlsx or CSV.");
  }

  private final class Tab implements Sheet {
    private final org.dhatim.fastexcel.reader.Sheet sheet;

    Tab(org.dhatim.fastexcel.reader.Sheet sheet) {
      this.sheet = sheet;
    }

    @Override
    public String name() {
      return location + ", sheet " + Faults.quote(String.valueOf(sheet.getName()));
    }

    @Override
    public char separator() {
      return '\0';
    }

    @Override
    public void scan(Predicate<Cells> visitor) {
      try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
        Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
        while (guarded(rows::hasNext)) {
          Cells cells = guarded(() -> cells(rows.next()));
          if (cells.filled() > 0 && !visitor.test(cells)) {
            return;
          }
        }
      }
    }
  }

  /** The library meets a damaged file with exceptions of many kinds. */
  private <T> T guarded(java.util.concurrent.Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw damaged(location);
    }
  }

  private Cells cells(org.dhatim.fastexcel.reader.Row row) {
    List<String> texts = new ArrayList<>();
    BitSet exact = new BitSet();
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      if (cell == null) {
        texts.add("");
      } else if (value instanceof BigDecimal number && isDate(cell.getDataFormatString())) {
        // Left as its serial number, a value that the spreadsheet took for a date would pass.
        LocalDate zero = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        texts.add(zero.plusDays((int) number.doubleValue()).toString());
      } else if (value instanceof BigDecimal number) {
        exact.set(texts.size());
        texts.add(Math.abs(number.scale()) > 400 ? number.toString() : shown(number));
      } else if (value == null && cell.getFormula() != null && cell.getRawValue() == null) {
        texts.add("=" + cell.getFormula());
      } else {
        texts.add(Spelling.clean(Objects.toString(value == null ? cell.getRawValue() : value, "")));
      }
    }
    return new Cells(row.getRowNum(), texts, exact);
  }

  /** Excel stores 1.1 as 1.1000000000000001, and shows 15 digits. */
  private static String shown(BigDecimal number) {
    return CsvText.plain(number.scale() <= 0 ? number : number.round(DIGITS_SHOWN));
  }

  private boolean isDate(@Nullable String format) {
    return format != null
        && format.length() < 256
        && dateFormats.computeIfAbsent(
            format, each -> DATE_PART.matcher(LITERALS.matcher(each).replaceAll("")).find());
  }
}
