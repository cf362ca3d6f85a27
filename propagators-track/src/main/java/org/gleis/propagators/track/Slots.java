package org.gleis.propagators.track;

import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;

/** A set of slots that is filled anew in each run. */
sealed interface Slots permits WordSlots, RangeSlots {
  /** Beyond every slot, with room to add to it. Its negation lies before every slot. */
  long NEVER = 1L << 40;

  void clear();

  /** Adds a range; nothing if {@code from} is larger. */
  void add(long from, long to);

  /** Adds the slots that a task of {@code length} covers from any remaining start. */
  void addSupply(DomainView domains, IntVar start, int length);

  /** Becomes the intersection of sets of the same kind, of which there is at least one. */
  void intersect(Slots[] sets);

  long size();

  /** The first slot of the set from {@code slot} on, or {@link #NEVER}. */
  long nextIn(long slot);

  /** The first slot from {@code slot} on that is not in the set. */
  long nextOut(long slot);
}
