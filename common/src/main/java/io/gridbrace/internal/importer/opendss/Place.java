package io.gridbrace.internal.importer.opendss;

import io.gridbrace.internal.study.InputException;

/** A line of a script. */
record Place(String file, int line) {

  InputException fault(String problem) {
    return new InputException(this + ": " + problem + ".");
  }

  @Override
  public String toString() {
    return file + ", line " + line;
  }
}
