package org.gleis.propagators.track;

import java.util.Arrays;

/**
 * Two sets of units, each in distinct slots, such that every guest shares its slot with a host. The
 * hosts are a rail; the guests are another rail or an exclusive group, less the tasks of both.
 */
final class Pairing {
  final int[] guests;
  final int[] hosts;

  /** The slots of the last flow, or NONE. They are only a start for the next, so need no trail. */
  final int[] guestSlot;

  final int[] hostSlot;

  Pairing(int[] guests, int[] hosts) {
    this.guests = guests;
    this.hosts = hosts;
    guestSlot = new int[guests.length];
    hostSlot = new int[hosts.length];
    Arrays.fill(guestSlot, BitGraph.NONE);
    Arrays.fill(hostSlot, BitGraph.NONE);
  }
}
