package io.gridbrace.internal.importer.opendss;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** OpenDSS's in-line arithmetic, in reverse Polish notation with angles in degrees. */
final class Rpn {
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of(
          "+", (a, b) -> a + b,
          "-", (a, b) -> a - b,
          "*", (a, b) -> a * b,
          "/", (a, b) -> a / b,
          "^", StrictMath::pow,
          "atan2", (a, b) -> Math.toDegrees(StrictMath.atan2(a, b)));
  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          Map.entry("sqr", x -> x * x),
          Map.entry("sqrt", StrictMath::sqrt),
          Map.entry("inv", x -> 1 / x),
          Map.entry("ln", StrictMath::log),
          Map.entry("log10", StrictMath::log10),
          Map.entry("exp", StrictMath::exp),
          Map.entry("sin", x -> StrictMath.sin(Math.toRadians(x))),
          Map.entry("cos", x -> StrictMath.cos(Math.toRadians(x))),
          Map.entry("tan", x -> StrictMath.tan(Math.toRadians(x))),
          Map.entry("asin", x -> Math.toDegrees(StrictMath.asin(x))),
          Map.entry("acos", x -> Math.toDegrees(StrictMath.acos(x))),
          Map.entry("atan", x -> Math.toDegrees(StrictMath.atan(x))));

  private Rpn() {}

  /** The top of the stack, or NaN where the text is not such arithmetic. */
  static double of(Word word) {
    Deque<Double> stack = new ArrayDeque<>();
    for (Word item : word.items()) {
      String step = item.lower();
      DoubleBinaryOperator binary = BINARY.get(step);
      DoubleUnaryOperator unary = UNARY.get(step);
      if (Word.isNumber(step) || step.equals("pi")) {
        stack.push(step.equals("pi") ? Math.PI : Double.parseDouble(step));
      } else if (unary != null && !stack.isEmpty()) {
        stack.push(unary.applyAsDouble(stack.pop()));
      } else if (binary != null && stack.size() > 1) {
        double right = stack.pop();
        stack.push(binary.applyAsDouble(stack.pop(), right));
      } else if (step.equals("swap") && stack.size() > 1) {
        double top = stack.pop();
        double under = stack.pop();
        stack.push(top);
        stack.push(under);
      } else {
        return Double.NaN;
      }
    }
    return stack.isEmpty() ? Double.NaN : stack.pop();
  }
}
