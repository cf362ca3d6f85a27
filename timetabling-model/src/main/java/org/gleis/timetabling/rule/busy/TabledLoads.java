package org.gleis.timetabling.rule.busy;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Week;

/** The soft loads on one set of lessons, priced together by tables that like sets share. */
final class TabledLoads extends PartMasks {
  private final CostTable[] tables;
  private final long[] steps;

  /** By table, the figure of each day and then their sum. */
  private final long[][] figures;

  TabledLoads(Members members) {
    super(
        members,
        members.school().week().eachDay(),
        members.parts().get(0).condition().resource(),
        members.school().week().all());
    List<List<Members.Part>> lists = new ArrayList<>(List.of(new ArrayList<>()));
    for (Members.Part part : members.parts()) {
      List<Members.Part> last = lists.get(lists.size() - 1);
      last.add(part);
      if (last.size() > 1 && !CostTable.fit(last)) {
        lists.add(new ArrayList<>(List.of(last.remove(last.size() - 1))));
      }
    }
    Week week = members.school().week();
    tables = new CostTable[lists.size()];
    steps = new long[lists.size()];
    figures = new long[lists.size()][busy.length + 1];
    for (int i = 0; i < tables.length; i++) {
      List<Members.Part> list = lists.get(i);
      tables[i] =
          members.shared(CostTable.class, CostTable.keyOf(list), () -> new CostTable(list, week));
      steps[i] = CostTable.stepOf(list);
    }
  }

  @Override
  void changed(int day) {
    for (int i = 0; i < tables.length; i++) {
      long[] own = figures[i];
      long figure = tables[i].figure(day, busy[day]);
      own[own.length - 1] += figure - own[day];
      own[day] = figure;
    }
  }

  @Override
  public long value() {
    long value = 0;
    for (int i = 0; i < tables.length; i++) {
      value += steps[i] * tables[i].value(figures[i][busy.length]);
    }
    return value;
  }
}
