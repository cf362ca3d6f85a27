package org.gleis.propagators.track;

import java.util.stream.Stream;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Reason;

/** The value supply of a track: the slots that every rail can still cover. */
final class Supply {
  final Slots slots;
  private final Layout layout;
  private final Slots[] ofRail;

  Supply(Layout layout) {
    this.layout = layout;
    slots = layout.newSlots();
    ofRail = Stream.generate(layout::newSlots).limit(layout.rails.length).toArray(Slots[]::new);
  }

  void read(DomainView domains) {
    for (int rail = 0; rail < ofRail.length; rail++) {
      Slots supply = ofRail[rail];
      supply.clear();
      for (int task : layout.rails[rail]) {
        supply.addSupply(domains, layout.starts[task], layout.longest(domains, task));
      }
    }
    slots.intersect(ofRail);
  }

  /** States why the slots of a range are missing from the supply: some rail cannot cover them. */
  void stateMissing(DomainView domains, long from, long to, Reason reason) {
    for (long slot = from; slot <= to; ) {
      int guilty = 0;
      for (int rail = 1; rail < ofRail.length; rail++) {
        guilty = ofRail[rail].nextIn(slot) > ofRail[guilty].nextIn(slot) ? rail : guilty;
      }
      long last = Math.min(to, ofRail[guilty].nextIn(slot) - 1);
      for (int task : layout.rails[guilty]) {
        layout.stateAvoids(domains, task, slot, last, reason);
      }
      slot = last + 1;
    }
  }
}
