package io.gridbrace.internal.importer.matpower;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The part of a matrix that {@code (rows, columns)} or {@code (cells)} names. */
final class Subscripts {
  private final Algebra algebra;
  private final Matrix target;
  private final boolean single;
  private final boolean asRow;
  private final int[] rows;
  private final int[] columns;

  Subscripts(Algebra algebra, Matrix target, List<Matrix> subscripts) {
    if (subscripts.isEmpty() || subscripts.size() > 2) {
      throw algebra.fault("a matrix takes one or two subscripts");
    }
    this.algebra = algebra;
    this.target = target;
    single = subscripts.size() == 1;
    boolean vector = !target.isScalar() && (target.rows == 1 || target.columns == 1);
    asRow = single && (vector ? target.rows == 1 : subscripts.get(0).rows == 1);
    rows = places(algebra, subscripts.get(0));
    columns = single ? new int[] {0} : places(algebra, subscripts.get(1));
  }

  private static int[] places(Algebra algebra, Matrix subscript) {
    double[] numbers = (subscript.logical ? algebra.find(subscript) : subscript).cells;
    algebra.spend(numbers.length);
    int[] places = new int[numbers.length];
    for (int each = 0; each < places.length; each++) {
      if (numbers[each] < 1 || numbers[each] != (int) numbers[each]) {
        throw algebra.fault("the subscript " + numbers[each] + " is no whole number from 1");
      }
      places[each] = (int) numbers[each] - 1;
    }
    return places;
  }

  private static int reach(int[] places) {
    return Arrays.stream(places).max().orElse(-1) + 1;
  }

  private void requireWithin() {
    boolean beyond =
        single
            ? reach(rows) > target.cells.length
            : reach(rows) > target.rows || reach(columns) > target.columns;
    if (beyond) {
      throw algebra.fault(
          "a subscript is beyond the matrix, which is " + target.rows + " by " + target.columns);
    }
  }

  Matrix read() {
    requireWithin();
    Matrix part = pick(rows, columns);
    return asRow ? algebra.transpose(part) : part;
  }

  private Matrix pick(int[] someRows, int[] someColumns) {
    Matrix part = algebra.allocate(someRows.length, someColumns.length);
    Arrays.setAll(
        part.cells, cell -> target.get(someRows[cell % part.rows], someColumns[cell / part.rows]));
    part.logical = target.logical;
    return part;
  }

  /** The matrix with this part replaced, and grown where the part lies beyond it. */
  Matrix write(Matrix value) {
    long count = (long) rows.length * columns.length;
    boolean vectors =
        (value.rows == 1 || value.columns == 1) && (rows.length == 1 || columns.length == 1);
    boolean fits = value.cells.length == count && (single || vectors || value.rows == rows.length);
    if (!value.isScalar() && !fits) {
      throw algebra.fault("the two sides differ in size");
    }
    if (single) {
      requireWithin();
    }
    algebra.spend(count);
    Matrix result =
        algebra.allocate(
            single ? target.rows : Math.max(target.rows, reach(rows)),
            single ? target.columns : Math.max(target.columns, reach(columns)));
    result.paste(target, 0, 0);
    result.rowLines = target.rowLines;
    result.logical = target.logical && value.logical;
    for (int cell = 0; cell < count; cell++) {
      result.set(
          rows[cell % rows.length],
          columns[cell / rows.length],
          value.cells[cell % value.cells.length]);
    }
    return result;
  }

  /** The matrix without these whole rows or columns. */
  Matrix delete() {
    requireWithin();
    int[] otherRows = others(rows, target.rows);
    int[] otherColumns = others(columns, target.columns);
    if (single || (otherRows.length > 0 && otherColumns.length > 0)) {
      throw algebra.fault("only whole rows or columns can be deleted");
    }
    return otherColumns.length == 0
        ? pick(otherRows, IntStream.range(0, target.columns).toArray())
        : pick(IntStream.range(0, target.rows).toArray(), otherColumns);
  }

  private static int[] others(int[] places, int size) {
    BitSet taken = new BitSet();
    Arrays.stream(places).forEach(taken::set);
    return IntStream.range(0, size).filter(place -> !taken.get(place)).toArray();
  }
}
