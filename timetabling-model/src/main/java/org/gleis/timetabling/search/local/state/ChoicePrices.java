package org.gleis.timetabling.search.local.state;

import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import org.gleis.timetabling.search.local.problem.ResourceSlot;

/** The watchers that the choice of a room or of staff can affect, and what they make of it. */
public final class ChoicePrices {
  private final Memberships minding;

  /** By slot and option, the positions of the monitors concerned among those of its block. */
  private final IdentityHashMap<ResourceSlot, int[][]> concerned = new IdentityHashMap<>();

  ChoicePrices(int blockCount, Monitor[] monitors) {
    minding =
        new Memberships(
            blockCount, monitors, (monitor, member) -> monitor.watcher().mindsChoices(member));
  }

  public boolean existFor(int block) {
    return minding.of(block).length > 0;
  }

  /** For {@link #price}, the monitors that each option of a slot concerns. */
  public int[][] concernedBy(int block, ResourceSlot slot) {
    int[][] known = concerned.get(slot);
    if (known == null) {
      Monitor[] monitors = minding.of(block);
      known = new int[slot.values.length][];
      for (int option = 0; option < known.length; option++) {
        int value = slot.values[option];
        known[option] =
            IntStream.range(0, monitors.length)
                .filter(
                    i ->
                        monitors[i]
                            .watcher()
                            .minds(minding.member(block, i), slot.lesson, slot.slot, value))
                .toArray();
      }
      concerned.put(slot, known);
    }
    return known;
  }

  /** An estimate of what a value costs an absent block, at these prices of hard and soft rises. */
  public double price(
      int block,
      ResourceSlot slot,
      int value,
      int[] positions,
      int start,
      double hardPrice,
      double softPrice) {
    double price = 0;
    for (int i : positions) {
      Monitor monitor = minding.of(block)[i];
      long rise =
          monitor.watcher().riseFor(minding.member(block, i), slot.lesson, slot.slot, value, start);
      price += rise * (monitor.isHard ? hardPrice : softPrice * monitor.weight);
    }
    return price;
  }
}
