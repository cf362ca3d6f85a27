package org.gleis.timetabling.repair;

import org.gleis.timetabling.school.Rule;

/** The soft duties of a resource whose lessons are known, judged together by their tariff. */
final class TariffWatcher extends BusyWatcher {
  private final Tariff tariff;
  private final long[] figures;
  private long sum;

  TariffWatcher(Rule rule, Units grid, Frame frame, Tariff tariff) {
    super(rule, grid, frame);
    this.tariff = tariff;
    figures = new long[grid.days];
  }

  @Override
  void changed(int day) {
    long figure = tariff.figure(day, busy[day]);
    sum += figure - figures[day];
    figures[day] = figure;
  }

  @Override
  int value() {
    return tariff.value(sum);
  }
}
