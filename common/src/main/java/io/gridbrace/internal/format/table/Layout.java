package io.gridbrace.internal.format.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a kind of table holds.
 *
 * @param rows what its rows are, such as {@code buses}
 */
public record Layout(String rows, int mostRows, List<Column> required, List<Column> optional) {
  List<Column> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }
}
