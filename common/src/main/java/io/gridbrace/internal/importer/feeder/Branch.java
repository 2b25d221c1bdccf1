package io.gridbrace.internal.importer.feeder;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Line;
import org.apache.commons.math3.complex.Complex;

/** A line, switch or transformer that is still being put together. */
public final class Branch {

  /** What carries the power. Only an overhead line stands on poles. */
  public enum Kind {
    OVERHEAD,
    UNDERGROUND,
    EQUIPMENT
  }

  public final String id;
  public Node from;
  public Node to;
  public Kind kind;

  /** Per unit on 1 MVA, which is Ω/kV², and so the same from either side of a transformer. */
  public Complex impedancePu;

  public Line.Switch switchState = Line.Switch.NONE;
  public double ratingKva = Double.POSITIVE_INFINITY;
  public double lengthM;
  public int conductors = Pole.Build.DEFAULT_CONDUCTORS;

  /** How far a regulator here can raise the voltage beyond it. */
  public double boostPu;

  Branch(String id, Node from, Node to, Kind kind, Complex impedancePu) {
    this.id = id;
    this.from = from;
    this.to = to;
    this.kind = kind;
    this.impedancePu = impedancePu;
  }

  public boolean closed() {
    return switchState != Line.Switch.OPEN;
  }

  /** The impedance as seen from the {@code from} end. */
  public Complex ohms() {
    return impedancePu.multiply(from.kv * from.kv);
  }

  Node other(Node end) {
    return end.index == from.index ? to : from;
  }
}
