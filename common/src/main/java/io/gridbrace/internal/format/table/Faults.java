package io.gridbrace.internal.format.table;

import io.gridbrace.internal.study.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Gathers faults and warnings, so that a user can mend a screenful at once. */
public final class Faults {
  private static final int SHOWN = 20;
  private static final int COUNTED = 1000;

  private final List<String> shown = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int count;

  public void add(String fault) {
    add(() -> fault);
  }

  /** Words the fault only if it will be shown. Gives up on input that is faulty throughout. */
  public void add(Supplier<String> fault) {
    if (++count <= SHOWN) {
      shown.add(fault.get());
    } else if (count == COUNTED) {
      throwIfAny();
    }
  }

  public int count() {
    return count;
  }

  public void warn(String warning) {
    if (warnings.size() < COUNTED) {
      warnings.add(warning);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Runs a step that may refuse its whole input, and says whether it ran to its end. */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (InputException e) {
      if (count >= COUNTED) {
        throw e;
      }
      add(String.valueOf(e.getMessage()));
      return false;
    }
  }

  /** Throws the faults, followed by the first warnings, which often hold their cause. */
  public void throwIfAny() {
    if (count == 0) {
      return;
    }
    List<String> lines = new ArrayList<>(shown);
    if (count > SHOWN) {
      String more = (count >= COUNTED ? "at least " : "") + (count - SHOWN);
      lines.add("... and " + more + " more. Mend these and run again.");
    }
    warnings.stream().limit(3).forEach(warning -> lines.add("Note: " + warning));
    throw new InputException(lines);
  }

  /** A user's text for a message: quoted, short and on one line. */
  public static String quote(String text) {
    return "'" + printable(text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
  }

  /** Spells out control characters, which a terminal would act on. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Character.isISOControl(c)) {
        out.append(c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\x%02x", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
