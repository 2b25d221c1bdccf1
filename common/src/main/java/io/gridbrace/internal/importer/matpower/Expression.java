package io.gridbrace.internal.importer.matpower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out MATLAB expressions by recursive descent, with MATLAB's precedence. */
final class Expression {
  private static final int DEEPEST = 60;

  /** Operators from the loosest to the tightest. The colon of a range has the empty level. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("|"),
          Set.of("&"),
          Set.of("==", "~=", "<", "<=", ">", ">="),
          Set.of(),
          Set.of("+", "-"),
          Set.of("*", "/", ".*", "./"));

  private final List<Token> tokens;
  private final Algebra algebra;
  private final Function<String, @Nullable Matrix> variables;
  private final Token stop;
  private int at;
  private int depth;

  /** Within square brackets white space parts cells. */
  private boolean inMatrix;

  /** What {@code end} stands for, or -1 outside a subscript. */
  private int end = -1;

  Expression(List<Token> tokens, Algebra algebra, Function<String, @Nullable Matrix> variables) {
    this.tokens = tokens;
    this.algebra = algebra;
    this.variables = variables;
    stop = new Token(Token.Kind.SYMBOL, "the end of the statement", algebra.line, true);
  }

  /** The value of all the tokens. */
  Matrix value() {
    Matrix value = binary(0);
    requireEnd();
    return value;
  }

  /** The tokens as subscripts, in round brackets, of a matrix. */
  Subscripts subscriptsOf(Matrix target) {
    Subscripts subscripts = new Subscripts(algebra, target, arguments(target));
    requireEnd();
    return subscripts;
  }

  private void requireEnd() {
    if (at < tokens.size()) {
      throw unexpected(peek(0));
    }
  }

  private Token peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : stop;
  }

  private boolean take(String symbol) {
    boolean found = peek(0).is(symbol);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw unexpected(peek(0));
    }
  }

  private static NotUnderstood unexpected(Token token) {
    String text = token.text().substring(0, Math.min(40, token.text().length()));
    return new NotUnderstood(token.line(), "'" + text + "' is not expected here");
  }

  private Matrix binary(int level) {
    if (level == LEVELS.size()) {
      return signed(this::power);
    }
    Matrix left = binary(level + 1);
    if (LEVELS.get(level).isEmpty() && take(":")) {
      double first = algebra.scalar(left);
      double second = algebra.scalar(binary(level + 1));
      return take(":")
          ? algebra.range(first, second, algebra.scalar(binary(level + 1)))
          : algebra.range(first, 1, second);
    }
    while (LEVELS.get(level).contains(peek(0).text()) && !signOfNextCell()) {
      String operator = tokens.get(at++).text();
      left = algebra.apply(operator, left, binary(level + 1));
    }
    return left;
  }

  /** In a matrix, "1 -2" is two cells, and "1 - 2" and "1-2" are one. */
  private boolean signOfNextCell() {
    return inMatrix
        && (peek(0).is("+") || peek(0).is("-"))
        && peek(0).spaced()
        && !peek(1).spaced();
  }

  private Matrix signed(Supplier<Matrix> operand) {
    if (++depth > DEEPEST) {
      throw algebra.fault("it is nested more than " + DEEPEST + " deep");
    }
    Matrix value;
    if (take("-")) {
      value = algebra.map(signed(operand), cell -> -cell);
    } else if (take("~")) {
      value = algebra.apply("==", signed(operand), Matrix.of(0));
    } else {
      value = take("+") ? signed(operand) : operand.get();
    }
    depth--;
    return value;
  }

  private Matrix power() {
    Matrix value = primary();
    while (true) {
      if (take("'") || take(".'")) {
        value = algebra.transpose(value);
      } else if (peek(0).is("^") || peek(0).is(".^")) {
        String operator = tokens.get(at++).text();
        value = algebra.apply(operator, value, signed(this::primary));
      } else {
        return value;
      }
    }
  }

  private Matrix primary() {
    Token token = peek(0);
    algebra.line = token.line();
    at++;
    if (token.kind() == Token.Kind.NUMBER) {
      return Matrix.of(Double.parseDouble(token.text().replace('d', 'e').replace('D', 'e')));
    }
    if (token.kind() == Token.Kind.NAME) {
      return named(token.text());
    }
    if (!token.is("(") && !token.is("[")) {
      throw unexpected(token);
    }
    boolean outer = inMatrix;
    inMatrix = token.is("[");
    Matrix value = inMatrix ? rows() : binary(0);
    expect(inMatrix ? "]" : ")");
    inMatrix = outer;
    return value;
  }

  private Matrix named(String name) {
    if (name.equals("end") && end >= 0) {
      return Matrix.of(end);
    }
    Matrix variable = variables.apply(name);
    boolean bracket = peek(0).is("(") && !(inMatrix && peek(0).spaced());
    if (variable == null) {
      return algebra.call(name, bracket ? arguments(null) : List.of());
    }
    return bracket ? new Subscripts(algebra, variable, arguments(variable)).read() : variable;
  }

  /** The arguments of a function, or the subscripts of a target. */
  private List<Matrix> arguments(@Nullable Matrix target) {
    boolean outerMatrix = inMatrix;
    int outerEnd = end;
    inMatrix = false;
    expect("(");
    boolean several = commaAhead();
    List<Matrix> arguments = new ArrayList<>();
    do {
      if (target != null) {
        end = !several ? target.cells.length : arguments.isEmpty() ? target.rows : target.columns;
      }
      boolean all = target != null && take(":");
      arguments.add(all ? algebra.transpose(algebra.range(1, 1, end)) : binary(0));
    } while (take(","));
    expect(")");
    inMatrix = outerMatrix;
    end = outerEnd;
    return arguments;
  }

  private boolean commaAhead() {
    int nesting = 0;
    for (int ahead = at; ahead < tokens.size() && nesting >= 0; ahead++) {
      if (nesting == 0 && tokens.get(ahead).is(",")) {
        return true;
      }
      nesting += tokens.get(ahead).nesting();
    }
    return false;
  }

  private Matrix rows() {
    List<Matrix> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    do {
      int line = peek(0).line();
      List<Matrix> cells = new ArrayList<>();
      while (!peek(0).is(";") && !peek(0).is("]")) {
        cells.add(binary(0));
        if (!take(",") && !peek(0).spaced() && !peek(0).is(";") && !peek(0).is("]")) {
          throw unexpected(peek(0));
        }
      }
      Matrix row = algebra.beside(cells);
      if (row.cells.length > 0) {
        rows.add(row);
        lines.add(line);
      }
    } while (take(";"));
    return algebra.stack(rows, lines);
  }
}
