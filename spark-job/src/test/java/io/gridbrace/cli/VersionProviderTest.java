package io.gridbrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionProviderTest {
  @TempDir Path dir;

  @Test
  void twoBuildsOfOneReleaseDifferExactlyWhereTheirCodeDoes() throws IOException {
    String first = checksum("a.jar", "record Digest(int a)", "built on Monday");
    assertThat(checksum("b.jar", "record Digest(int a)", "built on Friday")).isEqualTo(first);
    assertThat(checksum("c.jar", "record Digest(int b)", "built on Monday")).isNotEqualTo(first);
  }

  private String checksum(String name, String code, String note) throws IOException {
    Path jar = dir.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/note"));
      out.write(note.getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry("io/gridbrace/Digest.class"));
      out.write(code.getBytes(StandardCharsets.UTF_8));
    }
    return VersionProvider.checksum(jar.toFile());
  }
}
