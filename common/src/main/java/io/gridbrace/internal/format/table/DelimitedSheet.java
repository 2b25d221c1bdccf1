package io.gridbrace.internal.format.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Text read with one separator. */
final class DelimitedSheet implements Sheet {
  /** The parser lets an unclosed quote swallow the rest of a file. It then swallows this too. */
  private static final String END = "\n\0";

  private static final BitSet NONE_EXACT = new BitSet();

  private final String name;
  private final String text;
  private final char separator;

  private DelimitedSheet(String name, String text, char separator) {
    this.name = name;
    this.text = text;
    this.separator = separator;
  }

  /** The text under each separator that people use, the commonest first. */
  static List<Sheet> readings(String name, String text) {
    String ended = text + END;
    return ",;\t|".chars().<Sheet>mapToObj(c -> new DelimitedSheet(name, ended, (char) c)).toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public char separator() {
    return separator;
  }

  @Override
  public boolean mayExceed(int rows) {
    return text.chars().filter(c -> c == '\n').count() > rows + 2L;
  }

  @Override
  public void scan(Predicate<Cells> visitor) {
    long row = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)) {
      for (CsvRecord record : reader) {
        row = record.getStartingLineNumber();
        List<String> texts = new ArrayList<>(record.getFieldCount());
        for (String field : record.getFields()) {
          if (field.endsWith(END)) {
            throw new InputException(
                name
                    + ", row "
                    + row
                    + ": the quote before "
                    + Faults.quote(field.lines().findFirst().orElse(""))
                    + " is never closed. Close it or remove it.");
          }
          texts.add(Spelling.clean(field));
        }
        Cells cells = new Cells(row, texts, NONE_EXACT);
        if (cells.filled() > 0 && !visitor.test(cells)) {
          return;
        }
      }
    } catch (CsvParseException | IOException e) {
      String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      throw new InputException(
          name
              + ", row "
              + (row + 1)
              + ": cannot be split into cells ("
              + Faults.printable(cause.lines().findFirst().orElse(""))
              + "). Check the quotes from here on; a quote inside quotes is written twice.");
    }
  }
}
