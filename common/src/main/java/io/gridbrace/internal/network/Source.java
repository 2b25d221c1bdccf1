package io.gridbrace.internal.network;

/** A substation or generator at the bus with this index. Its maxima may be infinite. */
public record Source(int bus, Kind kind, double pMaxKw, double qMaxKvar) {

  /** No two buses with a substation may be joined; generators may run in any tree. */
  public enum Kind {
    SUBSTATION,
    DG
  }
}
