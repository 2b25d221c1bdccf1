package io.gridbrace.internal.importer.opendss;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The series impedance matrix of conductors that run together, phases first. */
final class Conductors {
  static final int MOST = 24;

  private final Complex[][] z;

  /** The impedance of a conductor with itself, or between two. */
  interface Entry {
    Complex at(int row, int column);
  }

  Conductors(int count, Entry entry) {
    z = new Complex[count][count];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        z[row][column] = entry.at(row, column);
      }
    }
  }

  /** From the lower triangles, row by row, of resistance and reactance. */
  static Conductors ofTriangles(int count, double[] r, double[] x) {
    return new Conductors(
        count,
        (row, column) -> {
          int cell = triangle(Math.max(row, column)) + Math.min(row, column);
          return new Complex(r[cell], x[cell]);
        });
  }

  /** The cells in the lower triangle of a matrix of this order. */
  static int triangle(int order) {
    return order * (order + 1) / 2;
  }

  /** Reads a symmetric matrix, whole or as its lower triangle, and gives the lower triangle. */
  static double[] readTriangle(Word word, int order) {
    String[] rows = word.text().split("\\|", -1);
    double[] flat = word.numbers();
    double[] lower = new double[triangle(order)];
    for (int row = 0; row < order; row++) {
      double[] cells = {};
      if (rows.length >= order && rows.length > 1) {
        cells = new Word(word.name(), rows[row], true, word.place()).numbers();
      } else if (flat.length == order * order || flat.length == lower.length) {
        int start = flat.length == lower.length ? triangle(row) : row * order;
        cells = Arrays.copyOfRange(flat, start, start + row + 1);
      }
      if (cells.length <= row) {
        throw word.fault(
            "is no matrix for " + order + " phases. Set the phases first, and part rows with |");
      }
      System.arraycopy(cells, 0, lower, triangle(row), row + 1);
    }
    return lower;
  }

  /** Kron reduction: the other conductors, with this one earthed at both ends. */
  Conductors without(int earthed) {
    return new Conductors(
        z.length - 1,
        (row, column) -> {
          int i = row < earthed ? row : row + 1;
          int j = column < earthed ? column : column + 1;
          return z[earthed][earthed].abs() == 0
              ? z[i][j]
              : z[i][j].subtract(z[i][earthed].multiply(z[earthed][j]).divide(z[earthed][earthed]));
        });
  }

  /** The first conductors, with all after them earthed. */
  Conductors first(int phases) {
    return z.length <= phases ? this : without(z.length - 1).first(phases);
  }

  /** The lower triangle of one part of the impedance. */
  double[] triangle(ToDoubleFunction<Complex> part) {
    return IntStream.range(0, z.length)
        .boxed()
        .flatMap(row -> Arrays.stream(z[row], 0, row + 1))
        .mapToDouble(part)
        .toArray();
  }

  /** What each phase's current meets when the phases carry equal currents, 120° apart. */
  Complex perPhase() {
    Complex[][] live = first(3).z;
    int count = live.length;
    Complex sum = Complex.ZERO;
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        sum = sum.add(live[row][column].multiply(row == column ? 1 : -0.5));
      }
    }
    return sum.divide(count);
  }
}
