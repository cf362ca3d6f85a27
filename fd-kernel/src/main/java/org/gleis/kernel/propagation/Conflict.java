package org.gleis.kernel.propagation;

import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;

/** Why propagation failed: the facts of a reason, and an atom that is at odds with its update. */
public final class Conflict {
  private int reason;
  private int need;
  private long clash = Atom.NONE;

  public void set(int newReason, int newNeed, long newClash) {
    reason = newReason;
    need = newNeed;
    clash = newClash;
  }

  /** A reason as {@link History} codes it. */
  public int reason() {
    return reason;
  }

  /** If a bound was refused, the weakest lower bound on its view that would have been. */
  public int need() {
    return need;
  }

  /** What was true of the variable whose update was refused, or {@link Atom#NONE}. */
  public long clash() {
    return clash;
  }
}
