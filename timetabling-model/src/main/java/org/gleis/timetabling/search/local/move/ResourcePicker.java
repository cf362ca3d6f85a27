package org.gleis.timetabling.search.local.move;

import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.problem.ResourceSlots;
import org.gleis.timetabling.search.local.problem.TakenColumns;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;

/** Proposes the cheapest rooms and staff for a block that is not placed. */
final class ResourcePicker {
  /** What it costs to send a lesson to another room that is free. */
  private static final double RELOCATION = 0.05;

  /** Greedy choices can corner a block's other slots, and random ones then get this many tries. */
  private static final int TRIES = 6;

  /** Noise that drowns all prices but those of what cannot be had. */
  private static final double RANDOM = 1e3;

  /** A hard watcher's rise costs the block's weight, but no more than this. */
  private static final double DEAREST_RISE = 1e3;

  /** One time in so many, a lesson keeps a room that it could give up, lest all wishes be lost. */
  private static final int KEEPS_ROOM = 4;

  private static final int[][] NOBODY_MINDS = new int[0][];

  private final State state;
  private final ResourceSlots slots;
  private final Victims victims;
  private final RandomSource random;
  private final ResourceChoices choices;
  private final ResourceChoices best;

  /** The columns that the block's other slots have. */
  private final TakenColumns taken;

  // The terms of the present call.
  private double softPrice;
  private boolean mayEject;
  private double noise;

  ResourcePicker(State state, Victims victims, RandomSource random) {
    this.state = state;
    this.victims = victims;
    this.random = random;
    slots = state.problem.slots;
    choices = state.choices;
    best = new ResourceChoices(slots);
    taken = new TakenColumns(slots);
  }

  /** Proposes free columns, keeping those that the block had where they are as good as any. */
  boolean pickFree(int block, int start, double price) {
    mayEject = false;
    softPrice = price;
    return pick(block, start);
  }

  /** Proposes any columns, and adds the blocks that have them to the victims. */
  boolean pickEjecting(int block, int start, double price) {
    mayEject = true;
    softPrice = price;
    if (!pick(block, start)) {
      return false;
    }
    for (ResourceSlot slot : slots.of[block]) {
      for (int part = choices.partCount(slot) - 1; part >= 0; part--) {
        int column = choices.part(slot, part);
        for (int cell = slot.firstCell(start); cell < slot.endCell(start); cell += slot.cellStep) {
          int occupant = state.inCell(column, cell);
          if (occupant >= 0 && !victims.contains(occupant) && canRelocate(occupant, column)) {
            victims.addRelocated(occupant, RELOCATION);
          } else if (occupant >= 0) {
            victims.add(occupant);
          }
        }
      }
    }
    return true;
  }

  /** Proposes a given option for one slot of a block, and keeps what its other slots have. */
  boolean pickOption(int block, ResourceSlot slot, int option, int start) {
    mayEject = false;
    noise = 1;
    taken.clear();
    for (ResourceSlot other : slots.of[block]) {
      if (!other.equals(slot)) {
        take(other);
      }
    }
    return propose(slot, option, start) < Inserter.NEVER;
  }

  private boolean pick(int block, int start) {
    ResourceSlot[] own = slots.of[block];
    boolean canCorner = own.length > 1 || (own.length == 1 && own[0].width > 2);
    for (int attempt = 0; attempt < (canCorner ? TRIES : 1); attempt++) {
      noise = attempt == 0 ? 0 : RANDOM;
      taken.clear();
      int filled = 0;
      while (filled < own.length && proposeBest(block, own[filled], start)) {
        take(own[filled++]);
      }
      if (filled == own.length) {
        return true;
      } else if (filled == 0 && own[0].width <= 2) {
        break;
      }
    }
    return false;
  }

  private void take(ResourceSlot slot) {
    for (int part = choices.partCount(slot) - 1; part >= 0; part--) {
      taken.add(choices.part(slot, part), slot);
    }
  }

  private boolean proposeBest(int block, ResourceSlot slot, int start) {
    int count = slot.columns.length;
    if (count <= 1) {
      return count == 1 && propose(slot, 0, start) < Inserter.NEVER;
    }
    int[][] concerned =
        state.choicePrices.existFor(block)
            ? state.choicePrices.concernedBy(block, slot)
            : NOBODY_MINDS;
    double hardPrice = Math.min(victims.weightOf(block), DEAREST_RISE);
    double least = Inserter.NEVER;
    int option = mayEject ? random.below(count) : choices.option(slot);
    int first = option;
    for (int left = count;
        left > 0 && least > 0;
        left--, option = option + 1 == count ? 0 : option + 1) {
      if (softPrice * slot.cost[option] >= least) {
        continue;
      }
      double price = propose(slot, option, start);
      if (price < least) {
        double watched =
            concerned.length == 0
                ? 0
                : state.choicePrices.price(
                    block,
                    slot,
                    slot.values[option],
                    concerned[option],
                    start,
                    hardPrice,
                    softPrice);
        price += softPrice * slot.cost(choices, start) + watched;
      }
      if (price < least) {
        least = price;
        best.copySlot(slot, choices);
      }
    }
    if (least == Inserter.NEVER) {
      choices.setOption(slot, first);
      return false;
    }
    choices.copySlot(slot, best);
    return true;
  }

  /** Proposes an option with the cheapest columns for its parts, and gives their price. */
  private double propose(ResourceSlot slot, int option, int start) {
    choices.setOption(slot, option);
    int column = slot.columns[option];
    if (column == ResourceSlot.VACANT) {
      return 0;
    }
    int[][] parts = slot.parts[option];
    if (!slots.isVirtual[column]) {
      choices.setPart(slot, 0, column);
      return parts[0].length == 0 ? Inserter.NEVER : priceOf(slot, column, start);
    }
    double price = priceOf(slot, column, start) < Inserter.NEVER ? 0 : Inserter.NEVER;
    int filled = 0;
    for (; filled < parts.length && price < Inserter.NEVER; filled++) {
      int[] part = parts[filled];
      double least = Inserter.NEVER;
      for (int i = 0, shift = random.below(part.length); i < part.length && least > 0; i++) {
        int real = part[(i + shift) % part.length];
        double own = priceOf(slot, real, start);
        if (own < least) {
          least = own;
          choices.setPart(slot, filled, real);
        }
      }
      price += least;
      if (least == Inserter.NEVER) {
        break;
      }
      taken.add(choices.part(slot, filled), slot);
    }
    while (filled > 0) {
      taken.remove(choices.part(slot, --filled), slot);
    }
    return price;
  }

  private double priceOf(ResourceSlot slot, int column, int start) {
    if (taken.contains(column, slot) || slot.isBarred(column, start)) {
      return Inserter.NEVER;
    }
    double price = noise == 0 ? 0 : noise * random.fraction();
    int last = BlockTable.NONE;
    for (int cell = slot.firstCell(start); cell < slot.endCell(start); cell += slot.cellStep) {
      int occupant = state.inCell(column, cell);
      if (occupant == BlockTable.NONE || occupant == last) {
        continue;
      } else if (occupant == State.CLOSED || !mayEject) {
        return Inserter.NEVER;
      } else if (!victims.contains(occupant)) {
        price +=
            slot.columns.length > 1 && canRelocate(occupant, column)
                ? RELOCATION
                : victims.weightOf(occupant);
      }
      last = occupant;
    }
    return price;
  }

  /** Whether the slot of {@code occupant} that has {@code column} has a free one to go to. */
  private boolean canRelocate(int occupant, int column) {
    if (state.choicePrices.existFor(occupant)) {
      return false;
    }
    int start = state.startOf(occupant);
    for (ResourceSlot slot : slots.of[occupant]) {
      int[][] parts = slot.parts[choices.option(slot)];
      for (int part = 0; part < parts.length; part++) {
        if (choices.part(slot, part) == column) {
          return anyFree(parts[part], slot, start) || anyFree(slot.columns, slot, start);
        }
      }
    }
    return false;
  }

  /** Whether a lesson that moves to {@code start} has to take the slot's one column along. */
  boolean mustKeep(ResourceSlot slot, int start) {
    if (slot.isFixed()) {
      return true;
    }
    int column = choices.column(slot);
    if (column == ResourceSlot.VACANT || slots.isVirtual[column]) {
      return false;
    }
    taken.clear();
    return state.inCell(column, slot.firstCell(start)) >= 0
        && (random.below(KEEPS_ROOM) == 0 || !anyFree(slot.columns, slot, start));
  }

  private boolean anyFree(int[] columns, ResourceSlot slot, int start) {
    for (int column : columns) {
      if (column == ResourceSlot.VACANT
          || (state.isFree(column, slot, start)
              && !slots.isVirtual[column]
              && !taken.contains(column, slot))) {
        return true;
      }
    }
    return false;
  }
}
