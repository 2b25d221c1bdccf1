package io.gridbrace.internal.importer.matpower;

/** A MATLAB value. Its cells run down the columns, as MATLAB's single subscripts do. */
final class Matrix {
  final int rows;
  final int columns;
  final double[] cells;

  /** Whether it came from a comparison, and so selects by mask when used as a subscript. */
  boolean logical;

  /** The line of the file on which each row was written, as far as that is known. */
  int[] rowLines = {};

  Matrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    cells = new double[rows * columns];
  }

  static Matrix of(double value) {
    Matrix scalar = new Matrix(1, 1);
    scalar.cells[0] = value;
    return scalar;
  }

  boolean isScalar() {
    return cells.length == 1;
  }

  double get(int row, int column) {
    return cells[column * rows + row];
  }

  void set(int row, int column, double value) {
    cells[column * rows + row] = value;
  }

  /** Copies a block in, with its first cell at this place. */
  void paste(Matrix block, int row, int column) {
    for (int each = 0; each < block.columns; each++) {
      System.arraycopy(
          block.cells, each * block.rows, cells, (column + each) * rows + row, block.rows);
    }
  }
}
