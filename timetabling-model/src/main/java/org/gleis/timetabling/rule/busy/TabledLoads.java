package org.gleis.timetabling.rule.busy;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.jspecify.annotations.Nullable;

/** The soft loads on one set of lessons, priced together by tables that like sets share. */
final class TabledLoads extends PartMasks {
  /** One table with the figures of this set of lessons. Nearly always there is no next one. */
  private static final class Share {
    final CostTable table;
    final long step;
    final long[] figures;
    final @Nullable Share next;
    long sum;

    Share(CostTable table, long step, int days, @Nullable Share next) {
      this.table = table;
      this.step = step;
      this.next = next;
      figures = new long[days];
    }
  }

  private @Nullable Share first;

  TabledLoads(Members members) {
    super(
        members,
        members.school().week().eachDay(),
        members.parts().get(0).condition().resource(),
        members.school().week().all(),
        Periods.NONE);
    List<List<Members.Part>> lists = new ArrayList<>(List.of(new ArrayList<>()));
    for (Members.Part part : members.parts()) {
      List<Members.Part> last = lists.get(lists.size() - 1);
      last.add(part);
      if (last.size() > 1 && !CostTable.fit(last)) {
        lists.add(new ArrayList<>(List.of(last.remove(last.size() - 1))));
      }
    }
    Week week = members.school().week();
    for (List<Members.Part> list : lists) {
      CostTable table =
          members.shared(CostTable.class, CostTable.keyOf(list), () -> new CostTable(list, week));
      first = new Share(table, CostTable.stepOf(list), busy.length, first);
    }
  }

  @Override
  void changed(int day) {
    for (Share share = first; share != null; share = share.next) {
      long figure = share.table.figure(day, busy[day]);
      share.sum += figure - share.figures[day];
      share.figures[day] = figure;
    }
  }

  @Override
  public long value() {
    long value = 0;
    for (Share share = first; share != null; share = share.next) {
      value += share.step * share.table.value(share.sum);
    }
    return value;
  }
}
