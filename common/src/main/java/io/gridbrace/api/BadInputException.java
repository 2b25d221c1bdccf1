package io.gridbrace.api;

import io.gridbrace.internal.study.InputException;

/**
 * A study, plan or damage file, or a setting, is wrong. The message names the place and the fix.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadInputException(InputException cause) {
    super(cause.getMessage(), cause);
  }
}
