package org.gleis.timetabling.bound.dual;

/** Blocks that are placed together, and apart from all others. */
interface Piece {
  /**
   * Takes the cheapest starts at the present prices.
   *
   * @return no more than the prices and the piece's own wishes add up to in any valid timetable;
   *     infinite if no starts are left
   */
  double solve(Prices prices);

  /** The steps that {@link #solve} takes, roughly. */
  long size();
}
