package org.gleis.propagators.track;

import java.util.Arrays;
import org.gleis.api.spi.Domains;

/**
 * The flow of one pairing: from each guest through a slot, which has room for one, to a host.
 *
 * <p>In the residual graph a slot is two nodes, its entry and its exit. A guest is merged with the
 * entry of its slot and a host with the exit, and the hosts without a slot are the sink.
 */
final class SlotFlow {
  private static final int NONE = BitGraph.NONE;

  private final Units units;
  private final CutLog cuts;
  private final int words;
  private final int exits;
  private final int sink;
  private final BitGraph graph;
  private final int[] guestAt;
  private final int[] hostAt;
  private final long[] used;
  private final long[] wanted;
  private final long[] offered;
  private final long[] spare;
  private final long[] vacant;

  SlotFlow(Units units, CutLog cuts) {
    this.units = units;
    this.cuts = cuts;
    words = units.words;
    exits = words * Long.SIZE;
    sink = 2 * exits - 1;
    graph = new BitGraph(2 * words);
    guestAt = new int[exits];
    hostAt = new int[exits];
    used = new long[words];
    wanted = new long[words];
    offered = new long[words];
    spare = new long[words];
    vacant = new long[words];
  }

  /** Repairs the flow and removes the slots that no flow uses. Gives false on failure. */
  boolean enforce(Pairing pairing, int number, Domains domains) {
    index(pairing);
    for (int guest = 0; guest < pairing.guests.length; guest++) {
      if (pairing.guestSlot[guest] == NONE && !seat(pairing, guest) && !augment(pairing, guest)) {
        blameSearch(number, domains);
        return false;
      }
    }
    if (pairing.guests.length < pairing.hosts.length && isLoose(pairing)) {
      return true;
    }
    build(pairing);
    graph.forget();
    graph.splitFrom(sink);
    for (int word = 0; word < words; word++) {
      for (long left = wanted[word] | offered[word]; left != 0; left &= left - 1) {
        graph.splitFrom(exits + word * Long.SIZE + Long.numberOfTrailingZeros(left));
      }
    }
    for (int guest = 0; guest < pairing.guests.length; guest++) {
      if (!prune(pairing.guests[guest], pairing.guestSlot[guest], 0, number, domains)) {
        return false;
      }
    }
    for (int host = 0; host < pairing.hosts.length; host++) {
      int slot = pairing.hostSlot[host];
      // A host that some flow leaves without a guest may take any slot.
      if (slot != NONE
          && graph.component(exits + slot) != graph.component(sink)
          && !prune(pairing.hosts[host], slot, exits, number, domains)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether it is plain without the graph that nothing can go, as it mostly is for a few guests. A
   * slot is vacant if a host without a guest has it, or if its guest can move to a vacant one.
   */
  private boolean isLoose(Pairing pairing) {
    for (int word = 0; word < words; word++) {
      spare[word] = spareSlots(pairing, word);
      vacant[word] = spare[word] & ~used[word];
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int guest = 0; guest < pairing.guests.length; guest++) {
        int slot = pairing.guestSlot[guest];
        if (!holds(vacant, slot) && hasOther(pairing.guests[guest], slot, 0)) {
          vacant[slot >>> 6] |= 1L << slot;
          grew = true;
        }
      }
    }
    for (int guest = 0; guest < pairing.guests.length; guest++) {
      int slot = pairing.guestSlot[guest];
      boolean hostIsBound = !holds(vacant, slot) && !holds(spare, slot);
      int host = pairing.hosts[hostAt[slot]];
      if (hasOther(pairing.guests[guest], slot, -1)
          || (hostIsBound && (hasOther(host, slot, 0) || hasOther(host, slot, -1)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a unit has a slot besides its own in the vacant ones, inverted by {@code flip}. */
  private boolean hasOther(int unit, int own, long flip) {
    for (int word = 0; word < words; word++) {
      long others = slots(unit, word) & ~(word == own >>> 6 ? 1L << own : 0);
      if ((others & (vacant[word] ^ flip)) != 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(long[] set, int slot) {
    return (set[slot >>> 6] >>> slot & 1) != 0;
  }

  /** One word of the slots of the hosts without a guest. */
  private long spareSlots(Pairing pairing, int word) {
    long slots = 0;
    for (int host = 0; host < pairing.hosts.length; host++) {
      slots |= pairing.hostSlot[host] == NONE ? slots(pairing.hosts[host], word) : 0;
    }
    return slots;
  }

  /** Keeps the parts of the last flow in which both the guest and the host still have the slot. */
  private void index(Pairing pairing) {
    Arrays.fill(guestAt, NONE);
    Arrays.fill(hostAt, NONE);
    Arrays.fill(used, 0);
    for (int host = 0; host < pairing.hosts.length; host++) {
      int slot = pairing.hostSlot[host];
      if (slot != NONE && units.has(pairing.hosts[host], slot)) {
        hostAt[slot] = host;
      }
      pairing.hostSlot[host] = NONE;
    }
    for (int guest = 0; guest < pairing.guests.length; guest++) {
      int slot = pairing.guestSlot[guest];
      pairing.guestSlot[guest] = NONE;
      if (slot != NONE && hostAt[slot] != NONE && units.has(pairing.guests[guest], slot)) {
        join(pairing, guest, slot, hostAt[slot]);
      }
    }
  }

  private void join(Pairing pairing, int guest, int slot, int host) {
    pairing.guestSlot[guest] = slot;
    pairing.hostSlot[host] = slot;
    guestAt[slot] = guest;
    hostAt[slot] = host;
    used[slot >>> 6] |= 1L << slot;
  }

  /** Tries the shortest path, through a free slot to a free host, which needs no graph. */
  private boolean seat(Pairing pairing, int guest) {
    for (int host = 0; host < pairing.hosts.length; host++) {
      for (int word = 0; pairing.hostSlot[host] == NONE && word < words; word++) {
        long common =
            slots(pairing.guests[guest], word) & slots(pairing.hosts[host], word) & ~used[word];
        if (common != 0) {
          join(
              pairing, guest, (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(common), host);
          return true;
        }
      }
    }
    return false;
  }

  private long slots(int unit, int word) {
    return units.slots[unit * words + word];
  }

  private boolean augment(Pairing pairing, int guest) {
    build(pairing);
    graph.forget();
    for (int word = 0; word < words; word++) {
      graph.reach(word, slots(pairing.guests[guest], word), NONE);
    }
    if (!graph.searchTo(sink)) {
      return false;
    }
    int node = graph.parent(sink);
    int free = 0;
    while (pairing.hostSlot[free] != NONE || !units.has(pairing.hosts[free], node - exits)) {
      free++;
    }
    pairing.hostSlot[free] = node - exits;
    for (int from = graph.parent(node); from != NONE; node = from, from = graph.parent(node)) {
      if (from < exits && node < exits) {
        pairing.guestSlot[guestAt[from]] = node;
      } else if (from >= exits && node >= exits) {
        pairing.hostSlot[hostAt[node - exits]] = from - exits;
      }
    }
    pairing.guestSlot[guest] = node;
    index(pairing);
    return true;
  }

  private void build(Pairing pairing) {
    graph.clear();
    for (int word = 0; word < words; word++) {
      wanted[word] = 0;
      for (int guest = 0; guest < pairing.guests.length; guest++) {
        long slots = slots(pairing.guests[guest], word);
        wanted[word] |= slots;
        if (pairing.guestSlot[guest] != NONE) {
          graph.addEdges(pairing.guestSlot[guest], word, slots);
        }
      }

      offered[word] = 0;
      for (int host = 0; host < pairing.hosts.length; host++) {
        if (pairing.hostSlot[host] != NONE) {
          long slots = slots(pairing.hosts[host], word);
          offered[word] |= slots;
          linkExits(word, slots, exits + pairing.hostSlot[host]);
        }
      }
      linkExits(word, spareSlots(pairing, word) & (wanted[word] | offered[word]), sink);
      graph.addEdges(sink, words + word, used[word]);
      for (long left = wanted[word]; left != 0; left &= left - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        if ((used[word] >>> slot & 1) != 0) {
          graph.addEdge(exits + slot, slot);
        } else {
          graph.addEdge(slot, exits + slot);
        }
      }
    }
  }

  private void linkExits(int word, long slots, int head) {
    for (long left = slots; left != 0; left &= left - 1) {
      graph.addEdge(exits + word * Long.SIZE + Long.numberOfTrailingZeros(left), head);
    }
  }

  /**
   * Removes a unit's slots whose nodes, counted from {@code layer}, lie on no cycle with its own.
   */
  private boolean prune(int unit, int own, int layer, int number, Domains domains) {
    for (int word = 0; word < words; word++) {
      for (long left = slots(unit, word); left != 0; left &= left - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        if (graph.component(layer + slot) == graph.component(layer + own)) {
          continue;
        }
        if (domains.explains()) {
          // A guest's edge points to the other slot, and a host's edge away from it.
          int head = layer == 0 ? slot : exits + own;
          graph.forget();
          graph.reach(head >>> 6, 1L << head, NONE);
          graph.searchTo(sink);
          blameSearch(number, domains);
        }
        if (!domains.remove(units.start(unit), units.startFor(unit, slot))) {
          return false;
        }
      }
    }
    return true;
  }

  private void blameSearch(int number, Domains domains) {
    if (domains.explains()) {
      domains.because(cuts, cuts.record(number, graph));
    }
  }
}
