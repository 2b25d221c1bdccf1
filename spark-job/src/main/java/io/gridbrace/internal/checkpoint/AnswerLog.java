package io.gridbrace.internal.checkpoint;

import io.gridbrace.internal.report.html.Page;
import io.gridbrace.internal.spark.Codec;
import io.gridbrace.internal.storage.ResultFolder;
import io.gridbrace.internal.storage.Sealed;
import io.gridbrace.internal.work.Journal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/**
 * The answers that a run has worked out, in its result folder. Each save adds one sealed file, so
 * no save can harm an earlier one. Those of other runs are left alone.
 */
public final class AnswerLog implements Journal {
  private static final Codec CODEC = new Codec(List.of());

  /**
   * Format 1 of a file, as docs/checkpoints.md gives it.
   *
   * @param answers by the SHA-256 of the question, each packed and deflated
   */
  record Part(String key, Map<String, byte[]> answers) {}

  private final ResultFolder folder;
  private final String key;
  private final String prefix;
  private final Map<String, byte[]> stored = new HashMap<>();
  private final Map<String, byte[]> unsaved = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private int parts;

  public AnswerLog(ResultFolder folder, String key) {
    this.folder = folder;
    this.key = key;
    this.prefix = "journal-" + key.substring(0, 16) + "-";
  }

  /** Reads every file that is whole, warns of each other one, and says how many answers it has. */
  public int load(Consumer<String> warnings) throws IOException {
    List<String> names = names();
    for (String name : names) {
      Optional<Part> read =
          Sealed.read(folder.storage(), at(name), Part.class)
              .filter(part -> part.key().equals(key));
      read.ifPresentOrElse(
          part -> stored.putAll(part.answers()),
          () ->
              warnings.accept(
                  at(name) + " is cut off or damaged, so its answers are worked out again."));
    }
    taken.addAll(names);
    return stored.size();
  }

  /** What is kept on a page goes into the next save. */
  @Override
  @SuppressWarnings("unchecked") // The same build wrote this answer to the same question.
  public <T> Page<T> page(Object question) {
    String hash = TimeLimits.fingerprintWithout(question);
    byte[] known = stored.get(hash);
    return new Page<>(
        known == null ? null : (T) CODEC.unpack(inflated(known)),
        answer -> unsaved.put(hash, deflated(CODEC.pack(answer))));
  }

  private static byte[] deflated(byte[] bytes) {
    Deflater quick = new Deflater(Deflater.BEST_SPEED);
    try {
      return all(new DeflaterInputStream(new ByteArrayInputStream(bytes), quick));
    } finally {
      quick.end();
    }
  }

  private static byte[] inflated(byte[] bytes) {
    return all(new InflaterInputStream(new ByteArrayInputStream(bytes)));
  }

  private static byte[] all(InputStream stream) {
    try (stream) {
      return stream.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void save() throws IOException {
    if (!unsaved.isEmpty()) {
      folder.verifyClaim();
      while (taken.contains(name(parts))) {
        parts++;
      }
      Sealed.write(folder.storage(), at(name(parts)), new Part(key, unsaved));
      parts++;
      unsaved.clear();
    }
  }

  public void clear() throws IOException {
    for (String name : names()) {
      folder.storage().delete(at(name));
    }
  }

  private String name(int part) {
    return prefix + String.format(Locale.ROOT, "%09d.json", part);
  }

  private List<String> names() throws IOException {
    return folder.storage().list(folder.at(Checkpoints.FOLDER)).stream()
        .filter(name -> name.startsWith(prefix))
        .sorted()
        .toList();
  }

  private String at(String name) {
    return folder.at(Checkpoints.FOLDER + "/" + name);
  }
}
