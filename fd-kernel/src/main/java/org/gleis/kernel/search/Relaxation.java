package org.gleis.kernel.search;

/**
 * One way to relax a solution, with a size that adapts so that about half of its neighbourhoods are
 * searched to their end (Pisinger and Ropke, "Large Neighborhood Search", 2010).
 */
public final class Relaxation {
  /** What is kept of the variables that are not chosen. */
  public enum Keep {
    /** The values of the decision variables that earlier ones do not determine. */
    INDEPENDENT_VALUES,
    /** The values of all decision variables. */
    ALL_VALUES,
    /** As the first, but a wide variable may fall, as the start of a task has to. */
    UPPER_BOUNDS
  }

  public final Neighbourhoods.Kind kind;
  public final Keep keep;
  public final int deadEnds;
  private double fraction = 0.2;
  private int uses;

  public Relaxation(Neighbourhoods.Kind kind, Keep keep, int deadEnds) {
    this.deadEnds = deadEnds;
    this.kind = kind;
    this.keep = keep;
  }

  /** How many of some candidates to choose. */
  public int size(int candidates) {
    fraction = Math.min(1, Math.max(fraction, 1.0 / candidates));
    return (int) Math.round(fraction * candidates);
  }

  /** Grows after a neighbourhood that was searched to its end, and shrinks after any other. */
  public void adapt(boolean exhausted) {
    double factor = 1 + Math.max(0.05, 0.7 / Math.sqrt(++uses));
    fraction = exhausted ? fraction * factor : fraction / factor;
  }
}
