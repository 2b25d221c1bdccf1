package io.gridbrace.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridbrace.internal.storage.Lease;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Storage;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerLogTest {
  private static final String KEY = "0123456789abcdef".repeat(4);
  private static final double[] ANEW = {-1};

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path dir;
  private Lease lease;
  private ResultFolder folder;

  @BeforeEach
  void saveTwoAnswers() throws IOException {
    Storage storage = new Storage(Map::of);
    lease = Lease.take(storage, dir.toString());
    folder = ResultFolder.open(storage, dir.toString(), lease.claim());
    AnswerLog log = loaded(KEY);
    log.recall("first", () -> new double[] {-0.0, Double.NaN, Double.MIN_VALUE});
    log.save();
    log.recall("second", () -> new double[] {2});
    log.save();
  }

  @AfterEach
  void close() {
    lease.close();
  }

  private AnswerLog loaded(String key) throws IOException {
    AnswerLog log = new AnswerLog(folder, key);
    log.load(warnings::add);
    return log;
  }

  private Path part(int number) {
    return dir.resolve(
        ".gridbrace/checkpoints/journal-0123456789abcdef-00000000" + number + ".json");
  }

  @Test
  void everyBitComesBackToTheSameRunAlone() throws IOException {
    assertThat(loaded(KEY).recall("first", () -> ANEW))
        .isEqualTo(new double[] {-0.0, Double.NaN, Double.MIN_VALUE});
    assertThat(loaded("f".repeat(64)).recall("first", () -> ANEW)).isEqualTo(ANEW);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aDamagedFileCostsOnlyItsOwnAnswers() throws IOException {
    Files.writeString(part(0), Files.readString(part(0)).substring(0, 150));
    AnswerLog log = loaded(KEY);
    assertThat(warnings).singleElement().asString().contains("000000000.json", "damaged");
    assertThat(log.recall("first", () -> ANEW)).isEqualTo(ANEW);
    log.save();
    AnswerLog next = loaded(KEY);
    assertThat(next.recall("first", () -> new double[0])).isEqualTo(ANEW);
    assertThat(next.recall("second", () -> ANEW)).containsExactly(2);
  }

  @Test
  void aLaterFormatIsRefusedUntilItIsCleared() throws IOException {
    Files.writeString(part(1), Files.readString(part(1)).replace("\"format\":1", "\"format\":2"));
    assertThatThrownBy(() -> loaded(KEY))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format 2");
    new AnswerLog(folder, KEY).clear();
    assertThat(loaded(KEY).recall("first", () -> ANEW)).isEqualTo(ANEW);
  }
}
