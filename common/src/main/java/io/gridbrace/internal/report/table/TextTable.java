package io.gridbrace.internal.report.table;

import io.gridbrace.internal.format.number.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table for people to read, on a terminal or a page.
 *
 * @param textColumns how many columns, from the left, hold words; the rest hold figures
 */
public record TextTable(List<String> header, int textColumns, List<List<String>> rows) {

  public static TextTable of(int textColumns, String... header) {
    return new TextTable(List.of(header), textColumns, new ArrayList<>());
  }

  /** A row or a header whose length is not known beforehand. */
  public static String[] row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
  }

  public void add(String... cells) {
    rows.add(List.of(cells));
  }

  public TextTable withoutEmptyColumns() {
    int[] kept =
        IntStream.range(0, header.size())
            .filter(at -> rows.stream().anyMatch(row -> !row.get(at).isEmpty()))
            .toArray();
    UnaryOperator<List<String>> cut = row -> Arrays.stream(kept).mapToObj(row::get).toList();
    int text = (int) Arrays.stream(kept).filter(at -> at < textColumns).count();
    return new TextTable(cut.apply(header), text, rows.stream().map(cut).toList());
  }

  public TextTable first(int most) {
    return new TextTable(header, textColumns, rows.subList(0, Math.min(most, rows.size())));
  }

  public TextTable after(int shown) {
    return new TextTable(
        header, textColumns, rows.subList(Math.min(shown, rows.size()), rows.size()));
  }

  /** In columns. One very long name pushes its own row over, and no other. */
  public String text() {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] widths = new int[header.size()];
    Arrays.setAll(
        widths,
        at ->
            all.stream()
                .mapToInt(row -> row.get(at).length())
                .filter(n -> n <= 60)
                .max()
                .orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : all) {
      StringBuilder line = new StringBuilder();
      for (int at = 0; at < widths.length; at++) {
        String cell = Words.printable(row.get(at));
        String padding = " ".repeat(Math.max(0, widths[at] - cell.length()));
        line.append("  ").append(at < textColumns ? cell + padding : padding + cell);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
