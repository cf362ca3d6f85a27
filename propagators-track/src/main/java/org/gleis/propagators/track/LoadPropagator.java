package org.gleis.propagators.track;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;
import org.jspecify.annotations.Nullable;

/**
 * Fails if the track has to cover more slots than it can. It has to cover its value cover, its
 * longest task, and the whole of any tasks that do not overlap. It can cover no more than its
 * supply, and no more than the lengths of any rail add up to.
 */
final class LoadPropagator implements Propagator {
  private final Layout layout;
  private final Supply supply;
  private final Slots cover;

  // Sets of tasks that do not overlap; a single task is one.
  private final int[][] chains;

  LoadPropagator(Layout layout, Setup setup) {
    this.layout = layout;
    supply = new Supply(layout);
    cover = layout.newSlots();
    Set<Integer> chained = new HashSet<>();
    Arrays.stream(layout.disjoint).flatMapToInt(Arrays::stream).forEach(chained::add);
    chains =
        Stream.concat(
                Arrays.stream(layout.disjoint),
                IntStream.range(0, layout.size())
                    .filter(task -> !chained.contains(task))
                    .mapToObj(task -> new int[] {task}))
            .toArray(int[][]::new);
    layout.subscribe(setup, Event.DOMAIN);
  }

  @Override
  public Outcome propagate(Domains domains) {
    supply.read(domains);
    cover.clear();
    long most = supply.slots.size();
    int[] shortestRail = null;
    for (int[] rail : layout.rails) {
      layout.addCover(domains, rail, cover);
      long sum = 0;
      for (int task : rail) {
        sum += layout.longest(domains, task);
      }
      if (sum <= most) {
        most = sum;
        shortestRail = rail;
      }
    }
    int[] longChain = chainLongerThan(domains, most);
    if (longChain == null && cover.size() <= most) {
      return Outcome.FIXPOINT;
    }
    if (domains.explains()) {
      Reason reason = domains.because();
      stateMost(domains, shortestRail, reason);
      stateLeast(domains, longChain, reason);
    }
    return Outcome.FAILED;
  }

  private int @Nullable [] chainLongerThan(Domains domains, long most) {
    for (int[] chain : chains) {
      long sum = 0;
      for (int task : chain) {
        sum += layout.shortest(domains, task);
      }
      if (sum > most) {
        return chain;
      }
    }
    return null;
  }

  private void stateMost(Domains domains, int @Nullable [] rail, Reason reason) {
    if (rail != null) {
      for (int task : rail) {
        reason.atMost(layout.lengths[task], layout.longest(domains, task));
      }
      return;
    }
    long end = layout.firstSlot + layout.span;
    for (long slot = supply.slots.nextOut(layout.firstSlot); slot < end; ) {
      long supplied = Math.min(end, supply.slots.nextIn(slot));
      supply.stateMissing(domains, slot, supplied - 1, reason);
      slot = supply.slots.nextOut(supplied);
    }
  }

  private void stateLeast(Domains domains, int @Nullable [] chain, Reason reason) {
    if (chain != null) {
      for (int task : chain) {
        reason.atLeast(layout.lengths[task], layout.shortest(domains, task));
      }
      return;
    }
    // A task is left out if those before it cover all that it does.
    cover.clear();
    for (int task = 0; task < layout.size(); task++) {
      long from = domains.max(layout.starts[task]);
      long to = (long) domains.min(layout.starts[task]) + layout.shortest(domains, task) - 1;
      if (cover.nextOut(from) <= to) {
        layout.stateCovers(domains, task, from, to, reason);
        cover.add(from, to);
      }
    }
  }
}
