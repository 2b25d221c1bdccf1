package io.gridbrace.internal.study;

import java.util.List;

/** Input that the user must mend. Each fault names the place, the value and the fix. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String fault) {
    super(fault);
  }

  public InputException(List<String> faults) {
    super(String.join("\n", faults));
  }
}
