package io.gridbrace.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.study.Study;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every table, as people and their programs save it, gives the clean file's study. */
class SavedFormsTest {
  private final TinyStudy files = new TinyStudy();
  private final Study clean = files.study();

  static Stream<Named<UnaryOperator<String>>> forms() {
    return Stream.of(
        form("CRLF", text -> text.replace("\n", "\r\n")),
        form("CR", text -> text.replace('\n', '\r')),
        form("no last line break", String::strip),
        form("semicolons", text -> text.replace(',', ';')),
        form("decimal commas", text -> "sep=;\n" + text.replace(',', ';').replace('.', ',')),
        form("quoted decimal commas", text -> text.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
        form("tabs", text -> text.replace(',', '\t')),
        form("quoted tabs", text -> text.replaceAll("[^,\n]+", "\"$0\"").replace(',', '\t')),
        form("spaces and quotes", text -> text.replaceAll("[^,\n]+", " \"$0\u00A0\" ")),
        form("title", text -> "Export of \"Feeder 12\"; 2024, draft\n\n" + text),
        form("empty rows", text -> text.replace("\n", "\n,,,\n \n")),
        form("comments", text -> text + "# checked in May\n"),
        form("extra columns", text -> text.replaceAll("(?m)^(.+)$", "note,$1,\"a,\nb\"")),
        form("decomposed accents", text -> text.replace("é", "e\u0301")),
        form("typographic minus", text -> text.replace('-', '−')),
        form(
            "thousands",
            text -> text.replace("1250.5", "\"1,250.5\"").replace("5000", "\"5,000\"")),
        form(
            "headings",
            text -> {
              int end = text.indexOf('\n');
              return text.substring(0, end).toUpperCase(Locale.ROOT).replace('_', ' ')
                  + text.substring(end);
            }),
        form(
            "reversed columns",
            text -> text.lines().map(SavedFormsTest::reversed).collect(Collectors.joining("\n"))));
  }

  private static Named<UnaryOperator<String>> form(String name, UnaryOperator<String> change) {
    return Named.of(name, change);
  }

  private static String reversed(String row) {
    List<String> cells = Arrays.asList(row.split(",", -1));
    Collections.reverse(cells);
    return String.join(",", cells);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void textForms(UnaryOperator<String> change) {
    TinyStudy.TABLES.forEach(name -> files.put(name, change.apply(files.text(name))));
    assertThat(files.study()).isEqualTo(clean);
    assertThat(files.load().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void encodings(String charset, boolean marked) {
    for (String name : List.of("study.yaml", "lines.csv")) {
      files.put(
          name, ((marked ? "\uFEFF" : "") + files.text(name)).getBytes(Charset.forName(charset)));
    }
    assertThat(files.study()).isEqualTo(clean);
    assertThat(files.load().warnings())
        .hasSize(charset.startsWith("UTF") ? 0 : 2)
        .allMatch(each -> each.contains("line 2") && each.contains("Windows-1252"));
  }

  @Test
  void oneLegacyByteLeavesTheUtf8AroundItAlone() {
    byte[] mixed = {(byte) 0xC3, (byte) 0xA9, ' ', (byte) 0xE9, (byte) 0x80};
    assertThat(Text.decode(mixed, "a").content()).isEqualTo("é é€");
  }

  @Test
  void aRowOfUnitsIsPassedOverOnlyIfTheyAreTheRightOnes() {
    assertThat(files.edit("poles.csv", "span_m\n", "span_m\n-,-,,years,[m],m\n").study())
        .isEqualTo(clean);
    assertThat(files.edit("poles.csv", "[m]", "ft").refusal()).contains("length_m 'ft'");
  }

  @Test
  void strayQuotesThatSwallowRowsAreNoticed() {
    files.edit("poles.csv", "span_m", "span_m,note").edit("poles.csv", "30.48", "30.48,\"leans");
    assertThat(files.refusal()).contains("row 2", "never closed");
    assertThat(files.edit("poles.csv", "60.96", "60.96,12\"").load().warnings())
        .singleElement()
        .asString()
        .contains("row 2", "stray quotes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      , | 1.250 | 1 | 1.25
      , | "1,250" | 0.5 | 1250
      , | "1,250" | "0,5" | 1.25
      , | "1,250" | 1 |
      ; | 1.250 | 0,5 | 1250
      ; | 1.250 | 0.5 | 1.25
      ; | 1.250 | 1 |
      ; | 1,255 | 1 | 1.255
      ; | 10,000 | 1 |
      ; | 1.250,5 | 1 | 1250.5
      ; | 1 250,5 | 1 | 1250.5
      ; | 1.250.000 | 1 | 1250000
      """)
  void aMarkBeforeThreeDigitsIsSettledByTheRestOrRefused(
      String separator, String cell, String other, Double kw) {
    String header = "bus,kind,p_max_kw,q_max_kvar\n".replace(",", separator);
    files.put("sources.csv", header + String.join(separator, "Süd", "substation", cell, other));
    if (kw == null) {
      assertThat(files.refusal()).contains("decimal mark or grouped thousands");
    } else {
      assertThat(files.study().network().sources().get(0).pMaxKw()).isEqualTo(kw);
    }
  }

  @Test
  void workbooks() throws IOException {
    for (String name : TinyStudy.TABLES) {
      files
          .put(name.replace(".csv", ".XLSX"), workbook(files.text(name), sheet -> {}))
          .remove(name);
    }
    assertThat(files.study()).isEqualTo(clean);
  }

  @Test
  void aWorkbooksNumberIsAnIdentifierButItsDateIsNoNumber() throws IOException {
    String poles = files.text("poles.csv");
    files.put("poles.csv", workbook(poles, sheet -> sheet.value(3, 1, 7.0)));
    assertThat(files.study().poles().get(0).id()).isEqualTo("7");
    Consumer<Worksheet> dated =
        sheet -> {
          sheet.value(3, 6, LocalDate.of(1900, 5, 12));
          sheet.style(3, 6).format("d-mmm").set();
        };
    assertThat(files.put("poles.csv", workbook(poles, dated)).refusal())
        .contains("sheet 'Data', row 4: span_m '1900-05-12' is not a number");
  }

  /** The table at B3 of a second sheet, with its numbers as numbers. */
  static byte[] workbook(String csv, Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Surveyed in May");
      Worksheet sheet = book.newWorksheet("Data");
      List<String> rows = csv.lines().toList();
      for (int row = 0; row < rows.size(); row++) {
        String[] cells = rows.get(row).split(",");
        for (int column = 0; column < cells.length; column++) {
          if (cells[column].matches("-?(?!0\\d)[\\d.]+")) {
            sheet.value(row + 2, column + 1, Double.parseDouble(cells[column]));
          } else if (!cells[column].isEmpty()) {
            sheet.value(row + 2, column + 1, cells[column]);
          }
        }
      }
      change.accept(sheet);
    }
    return out.toByteArray();
  }
}
