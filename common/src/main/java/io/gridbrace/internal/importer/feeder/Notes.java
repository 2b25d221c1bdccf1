package io.gridbrace.internal.importer.feeder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** All that an import approximated or left out. Notes of one kind are gathered under one text. */
public final class Notes {
  private static final int ITEMS_ON_SCREEN = 5;

  private final Map<String, Set<String>> itemsByText = new LinkedHashMap<>();

  /** A note that stands alone. */
  public void add(String text) {
    itemsByText.putIfAbsent(text, new LinkedHashSet<>());
  }

  /** A note, and one of the things to which it applies. */
  public void add(String text, String item) {
    itemsByText.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(item);
  }

  /** One line a note, with its first few items. */
  public List<String> brief() {
    return lines(ITEMS_ON_SCREEN);
  }

  /** One line a note, with all its items. */
  public List<String> full() {
    return lines(Integer.MAX_VALUE);
  }

  private List<String> lines(int most) {
    List<String> lines = new ArrayList<>();
    itemsByText.forEach(
        (text, items) -> {
          String line = items.isEmpty() ? text : text + " Applies to: " + some(items, most) + ".";
          lines.add(line.replaceAll("\\p{Cc}", " "));
        });
    return lines;
  }

  static String some(Collection<String> items, int most) {
    String shown = items.stream().limit(most).collect(Collectors.joining(", "));
    return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
  }
}
