package io.gridbrace.internal.importer.opendss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Names in OpenDSS's own order, which decides positional values and abbreviations. */
final class Vocabulary {
  private final List<String> names;
  private final Map<String, Integer> places = new HashMap<>();

  Vocabulary(String spaced) {
    names = List.of(spaced.split(" ", -1));
    for (int place = 0; place < names.size(); place++) {
      places.putIfAbsent(names.get(place), place);
    }
    for (int place = 0; place < names.size(); place++) {
      for (int length = 1; length < names.get(place).length(); length++) {
        places.putIfAbsent(names.get(place).substring(0, length), place);
      }
    }
  }

  /** The place of the name itself, else of the first that starts so, else -1. */
  int place(String written) {
    return places.getOrDefault(written.toLowerCase(Locale.ROOT), -1);
  }

  /** The name at a place; empty where there is none. */
  String name(int place) {
    return place >= 0 && place < names.size() ? names.get(place) : "";
  }

  /** The whole name; empty where there is none. */
  String expand(String written) {
    return name(place(written));
  }

  /** The words, each under its whole name. A positional one follows the one before it. */
  List<Word> label(List<Word> words, Consumer<Word> unknown) {
    List<Word> labelled = new ArrayList<>();
    int place = -1;
    for (Word word : words) {
      place = word.name().isEmpty() ? place + 1 : place(word.name());
      if (name(place).isEmpty()) {
        unknown.accept(word);
        place = names.size();
      } else if (!word.text().isEmpty()) {
        labelled.add(word.named(name(place)));
      }
    }
    return labelled;
  }
}
