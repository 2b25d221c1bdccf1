package io.gridbrace.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTest {
  private final Storage storage = new Storage(Map::of);
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"with space", "12:30", "a*b?[c]{d}", "100%20#1", "back\\slash"})
  void takesEveryNameAsItIsWritten(String name) throws IOException {
    for (String folder : List.of(dir + "/" + name, "file://" + dir + "/" + name)) {
      String file = storage.resolve(folder, name + ".csv");
      storage.write(file, folder.getBytes(StandardCharsets.UTF_8));

      assertThat(dir.resolve(name).resolve(name + ".csv")).hasContent(folder);
      assertThat(dir.resolve(name).toFile().list()).containsExactly(name + ".csv");
      assertThat(storage.list(storage.parent(file))).containsExactly(name + ".csv");
      storage.move(file, file + ".moved");
      assertThat(storage.isFile(file)).isFalse();
      storage.delete(folder);
      assertThat(dir).isEmptyDirectory();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hdfs://nn:8020/a/b, ../c.csv, hdfs://nn:8020/a/c.csv",
    "hdfs://nn/a, ., hdfs://nn/a",
    "ofs:///a, b, ofs:///a/b",
    "s3a://bucket, a b:c.csv, s3a://bucket/a b:c.csv",
    "hdfs://nn/a, /etc/poles.csv, /etc/poles.csv",
    "studies, s3a://bucket/poles.csv, s3a://bucket/poles.csv",
    "studies, north:1/poles.csv, studies/north:1/poles.csv"
  })
  void resolvesAPathFromItsFolder(String folder, String path, String expected) {
    assertThat(storage.resolve(folder, path)).isEqualTo(expected);
  }

  @Test
  void saysWhenAStoreHasNoConnector() {
    assertThatThrownBy(() -> storage.isFile("nosuchstore:///study.yaml"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'nosuchstore'", "GRIDBRACE_CLASSPATH");
  }
}
