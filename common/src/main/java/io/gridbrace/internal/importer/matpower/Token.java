package io.gridbrace.internal.importer.matpower;

/**
 * A word of MATLAB.
 *
 * @param spaced whether white space comes before it, which parts the cells of a matrix
 */
record Token(Kind kind, String text, int line, boolean spaced) {

  enum Kind {
    NUMBER,
    NAME,
    TEXT,
    SYMBOL
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  /** The change in the depth of brackets. */
  int nesting() {
    if (is("(") || is("[") || is("{")) {
      return 1;
    }
    return is(")") || is("]") || is("}") ? -1 : 0;
  }
}
