package io.gridbrace.internal.importer.opendss;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A control, meter or load shape. Only a few of its many properties matter, so all are text. */
final class Control extends Element {
  private final Map<String, Word> words = new HashMap<>();

  Control(Identity identity) {
    super(identity);
  }

  @Override
  void set(Word word, Circuit circuit) {
    if (!word.name().endsWith("mult")) {
      words.put(word.name().equals("action") ? "state" : word.name(), word);
    }
  }

  @Override
  void copy(Element other) {
    words.putAll(((Control) other).words);
  }

  /** The first of these properties that is set. */
  Optional<Word> first(String... properties) {
    return Arrays.stream(properties).map(words::get).filter(Objects::nonNull).findFirst();
  }

  /** Whether it holds its switch open in normal operation. */
  boolean holdsOpen() {
    return first("normal", "state").stream()
        .flatMap(word -> word.items().stream().limit(1))
        .anyMatch(word -> word.lower().startsWith("o") || word.lower().startsWith("t"));
  }
}
