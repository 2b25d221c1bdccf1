package io.gridbrace.internal.importer.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows the assignments of a case file. One that cannot be worked out is refused if it sets the
 * case's data; otherwise its variable is marked, and refused only when the data come to use it.
 */
final class CaseScript {
  private static final Set<String> DATA = Set.of("baseMVA", "bus", "gen", "branch");
  private static final Set<String> OPENERS =
      Set.of("if", "for", "parfor", "while", "switch", "try");
  private static final Set<String> CLOSERS =
      Set.of("end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch", "endfunction");
  private static final Set<String> CLAUSES = Set.of("else", "elseif", "case", "otherwise", "catch");
  private static final Set<String> HARMLESS =
      Set.of(
          "disp",
          "display",
          "fprintf",
          "printf",
          "warning",
          "assert",
          "clc",
          "close",
          "format",
          "tic",
          "toc",
          "figure",
          "plot",
          "runpf",
          "runopf",
          "rundcpf",
          "printpf",
          "savecase");

  /** These reach into the caller's variables, whatever their result is assigned to. */
  private static final Set<String> INTRUSIVE = Set.of("eval", "evalc", "evalin", "assignin");

  private final Algebra algebra = new Algebra();
  private final Map<String, Matrix> values = new HashMap<>();
  private final Map<String, NotUnderstood> unknown = new HashMap<>();

  /** What the data's names start with: nothing in version 1 files, which return plain tables. */
  private String prefix = "mpc.";

  private int blocks;
  private boolean started;
  private boolean finished;

  private CaseScript() {}

  static CaseScript follow(String text) {
    CaseScript script = new CaseScript();
    Statements.split(text, script::statement);
    return script;
  }

  /** A field of the case, or null where the file does not set it. */
  @Nullable Matrix field(String name) {
    return values.get(prefix + name);
  }

  private void statement(List<Token> tokens) {
    if (finished) {
      return;
    }
    algebra.line = tokens.get(0).line();
    String first = tokens.get(0).text();
    int equals = equalsSign(tokens);
    if (tokens.stream().anyMatch(token -> INTRUSIVE.contains(token.text()))) {
      throw algebra.fault("it runs text as code");
    } else if (first.equals("function")) {
      finished = started;
      if (!started && equals > 1) {
        List<String> results = names(tokens.subList(1, equals));
        prefix = results.size() == 1 ? results.get(0) + "." : "";
      }
    } else if (OPENERS.contains(first) || CLAUSES.contains(first)) {
      blocks += OPENERS.contains(first) ? 1 : 0;
      // A loop's counter, or a statement that follows on the same line.
      if (equals > 0) {
        names(tokens.subList(1, equals)).forEach(name -> giveUp(name, conditional()));
      }
    } else if (CLOSERS.contains(first) && tokens.size() == 1) {
      blocks = Math.max(0, blocks - 1);
    } else if (equals > 0) {
      assignment(tokens.subList(0, equals), tokens.subList(equals + 1, tokens.size()));
    } else {
      command(first, tokens);
    }
    started = true;
  }

  private NotUnderstood conditional() {
    return algebra.fault("loops and conditions are not followed");
  }

  private static int equalsSign(List<Token> tokens) {
    int nesting = 0;
    for (int at = 0; at < tokens.size(); at++) {
      nesting += tokens.get(at).nesting();
      if (tokens.get(at).is("=") && (nesting == 0 || tokens.get(0).text().equals("for"))) {
        return at;
      }
    }
    return -1;
  }

  /** The names outside round brackets: those that an assignment sets. A tilde holds a place. */
  private static List<String> names(List<Token> tokens) {
    List<String> names = new ArrayList<>();
    int nesting = 0;
    for (Token token : tokens) {
      nesting += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (nesting == 0 && (token.kind() == Token.Kind.NAME || token.is("~"))) {
        names.add(token.text());
      }
    }
    return names;
  }

  private void command(String name, List<Token> tokens) {
    if (name.equals("return") && blocks == 0) {
      finished = true;
    } else if (name.equals("define_constants")) {
      ColumnNames.BY_FUNCTION.values().stream()
          .flatMap(List::stream)
          .forEach(constant -> set(constant.name(), Matrix.of(constant.value())));
    } else if (name.equals("clear") || name.equals("clearvars")) {
      List<String> cleared = names(tokens.subList(1, tokens.size()));
      if (!values.isEmpty() && (cleared.isEmpty() || cleared.contains("all"))) {
        throw algebra.fault("it clears the case");
      }
      cleared.forEach(each -> giveUp(each, algebra.fault("'" + each + "' is cleared")));
    } else if (!HARMLESS.contains(name) && !values.containsKey(name)) {
      throw algebra.fault("'" + name.substring(0, Math.min(40, name.length())) + "' is not run");
    }
  }

  private void assignment(List<Token> left, List<Token> right) {
    List<String> targets = names(left);
    if (targets.isEmpty()) {
      throw algebra.fault("it assigns to no name");
    }
    try {
      if (blocks > 0) {
        throw conditional();
      } else if (left.get(0).is("[")) {
        columnNames(targets, right);
      } else if (!startsEmptyCase(targets.get(0), right)) {
        set(targets.get(0), valueOf(left, right));
      }
    } catch (NotUnderstood reason) {
      if (algebra.isSpent()) {
        throw reason;
      }
      targets.forEach(name -> giveUp(name, reason));
    }
  }

  private boolean startsEmptyCase(String target, List<Token> right) {
    String text = right.stream().limit(4).map(Token::text).collect(Collectors.joining());
    return prefix.equals(target + ".")
        && Set.of("struct", "struct()", "[]").contains(text)
        && DATA.stream().allMatch(name -> field(name) == null);
  }

  private void columnNames(List<String> targets, List<Token> right) {
    List<ColumnNames.Constant> constants =
        right.size() == 1 || (right.size() == 3 && right.get(1).is("("))
            ? ColumnNames.BY_FUNCTION.get(right.get(0).text())
            : null;
    if (constants == null || targets.size() > constants.size()) {
      throw algebra.fault("only idx_bus, idx_brch and idx_gen may give several results");
    }
    for (int each = 0; each < targets.size(); each++) {
      set(targets.get(each), Matrix.of(constants.get(each).value()));
    }
  }

  private Matrix valueOf(List<Token> left, List<Token> right) {
    Matrix value = new Expression(right, algebra, this::variable).value();
    if (left.size() == 1) {
      return value;
    }
    Matrix target = Objects.requireNonNullElse(variable(left.get(0).text()), new Matrix(0, 0));
    Subscripts part =
        new Expression(left.subList(1, left.size()), algebra, this::variable).subscriptsOf(target);
    return right.size() == 2 && right.get(0).is("[") ? part.delete() : part.write(value);
  }

  private @Nullable Matrix variable(String name) {
    // A structure that could not be followed takes its fields with it.
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      NotUnderstood reason = unknown.get(name.substring(0, end));
      if (reason != null) {
        throw algebra.fault(
            "it uses '" + name + "', which line " + reason.line + " sets in a way not understood");
      }
    }
    return values.get(name);
  }

  private void set(String name, Matrix value) {
    if (prefix.equals(name + ".")) {
      throw algebra.fault("it replaces the whole case");
    }
    unknown.remove(name);
    values.put(name, value);
  }

  private void giveUp(String name, NotUnderstood reason) {
    boolean data =
        name.startsWith(prefix)
            && DATA.contains(name.substring(prefix.length()).split("\\.", 2)[0]);
    if (data || prefix.equals(name + ".")) {
      throw reason;
    }
    unknown.put(name, reason);
  }
}
