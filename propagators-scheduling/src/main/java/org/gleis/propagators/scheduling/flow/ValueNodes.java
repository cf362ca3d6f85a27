package org.gleis.propagators.scheduling.flow;

/** Gives the values that one run meets their nodes in a network, by open addressing. */
final class ValueNodes {
  private final Network network;
  private final Ints table = new Ints();
  private int shift;

  ValueNodes(Network network) {
    this.network = network;
  }

  /** Empties the network's values, and makes room for {@code most} of them. */
  void clear(int most) {
    network.clearValues();
    shift = Integer.numberOfLeadingZeros(most | 1) - 1;
    table.reset(1 << (Integer.SIZE - shift), Network.NONE);
  }

  /** The node of {@code value}, which is added with room for one variable if it is new. */
  int nodeOf(int value) {
    int slot = (value * 0x9E3779B9) >>> shift;
    while (table.get(slot) != Network.NONE && network.value(table.get(slot)) != value) {
      slot = (slot + 1) & (table.size() - 1);
    }
    if (table.get(slot) == Network.NONE) {
      table.set(slot, network.addValue(value, 0, 1));
    }
    return table.get(slot);
  }
}
