package io.gridbrace.internal.format.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A column that a reader looks for.
 *
 * @param aliases other headings, taken only where no heading is the name itself
 */
public record Column(String name, boolean numeric, List<String> aliases) {
  public static Column text(String name, String... aliases) {
    return new Column(name, false, List.of(aliases));
  }

  public static Column number(String name, String... aliases) {
    return new Column(name, true, List.of(aliases));
  }

  /** Where it stands among a header's keys: nowhere, once, or too often. */
  List<Integer> positions(List<String> keys) {
    List<Integer> named = positions(keys, Set.of(Spelling.key(name)));
    return named.isEmpty()
        ? positions(keys, aliases.stream().map(Spelling::key).collect(Collectors.toSet()))
        : named;
  }

  private static List<Integer> positions(List<String> keys, Set<String> wanted) {
    return IntStream.range(0, keys.size())
        .filter(at -> wanted.contains(keys.get(at)))
        .boxed()
        .toList();
  }

  /** What follows the last underscore: the unit, where the column has one. */
  String unit() {
    return name.substring(name.lastIndexOf('_') + 1);
  }
}
