package io.gridbrace.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputLimitsTest {
  private final TinyStudy files = new TinyStudy();

  @Test
  void aFileOverTheLimitIsRefused(@TempDir Path folder) throws IOException {
    String path = folder.resolve("poles.csv").toString();
    try (RandomAccessFile sparse = new RandomAccessFile(path, "rw")) {
      sparse.setLength(InputLimits.FILE_BYTES + 1L);
    }
    assertThatThrownBy(() -> Text.read(new LocalFiles(), path))
        .hasMessageContaining("limit of 200 MB");
  }

  @Test
  void theMostBusesAreReadAndOneMoreIsRefused() {
    StringBuilder buses = new StringBuilder(files.text("buses.csv"));
    IntStream.range(4, InputLimits.BUSES).forEach(bus -> buses.append("B" + bus + ",11,1,0,,\n"));
    assertThat(files.put("buses.csv", buses.toString()).study().network().buses())
        .hasSize(InputLimits.BUSES);
    assertThat(files.put("buses.csv", buses + "more,11,1,0,,").refusal())
        .contains("limit of 50,000 rows");
  }

  @Test
  void yamlThatExpandsOrNestsTooFarIsRefused() {
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 20; level++) {
      laughs.append(
          "a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(9) + "x]\n");
    }
    assertThat(files.put("study.yaml", laughs.toString()).refusal())
        .contains("limit of 100,000 values");
    assertThat(files.put("study.yaml", "a: " + "[".repeat(100_000)).refusal())
        .contains("32 levels");
  }

  @Test
  void aWorkbookThatUnpacksTooFarIsRefused() throws IOException {
    byte[] book = SavedFormsTest.workbook(files.text("poles.csv"), sheet -> {});
    files.put(
        "poles.csv", repacked(book, xml -> xml.replace("</sst>", " ".repeat(20 << 20) + "</sst>")));
    assertThat(files.refusal()).contains("unpacks to over the limit");
    for (String far : List.of("r=\"ZZZZZZ4\"", "r = 'ZZZZZZ4'", "r=\"&#90;ZZZZZ4\"")) {
      files.put("poles.csv", repacked(book, xml -> xml.replace("r=\"B4\"", far)));
      assertThat(files.refusal()).contains("damaged");
    }
  }

  static byte[] repacked(byte[] zip, UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var in = ZipFile.builder().setByteArray(zip).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (var entry : Collections.list(in.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.write(change.apply(xml).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
