package io.gridbrace.internal.report.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.report.table.Sheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class XlsxTest {
  @Test
  void aSheetGivesItsSizeAndRoomForItsWrappedText() throws IOException {
    Sheet sheet = Sheet.under("Subject,Assumption");
    sheet.row("Short", "One line.");
    sheet.row("Long", "nineteen-letter-run ".repeat(10).strip());

    assertThat(firstSheet(Xlsx.of(Map.of("Terms", sheet))))
        .contains("<dimension ref=\"A1:B3\"", "fitToWidth=\"1\"")
        .containsPattern("<row r=\"2\"[^>]* ht=\"15")
        .containsPattern("<row r=\"3\"[^>]* ht=\"45");
  }

  @Test
  void aWideSheetTakesMorePagesAndNotSmallerType() throws IOException {
    Sheet sheet = Sheet.under(String.join(",", Collections.nCopies(20, "seventeen_letters")));
    assertThat(firstSheet(Xlsx.of(Map.of("Wide", sheet)))).contains("fitToWidth=\"3\"");
  }

  @Test
  void rowsBeyondTheLimitGoOnInFurtherSheets() throws IOException {
    Sheet sheet = Sheet.under("pole");
    List.of("a", "b", "c", "d", "e").forEach(sheet::row);
    List<String> read = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(Xlsx.of(Map.of("Work", sheet), 2)))) {
      for (org.dhatim.fastexcel.reader.Sheet tab : book.getSheets().toList()) {
        read.add(tab.getName() + " " + tab.read().stream().map(row -> row.getCellText(0)).toList());
      }
    }
    assertThat(read)
        .containsExactly("Work [pole, a, b]", "Work 2 [pole, c, d]", "Work 3 [pole, e]");
  }

  private static String firstSheet(byte[] book) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(book).get();
        InputStream in = zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
