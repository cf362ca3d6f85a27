package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Step charts of a run, as the template's values. They are drawn in a box of 400 by 100. */
final class Chart {
  private Chart() {}

  /** The unplaced lessons up to the first whole timetable, and the soft cost from then on. */
  static List<Map<String, Object>> of(List<Outcome.Point> history, Language language) {
    int partial = 0;
    while (partial < history.size() && history.get(partial).unplaced() > 0) {
      partial++;
    }
    List<Map<String, Object>> charts = new ArrayList<>();
    if (partial > 0) {
      charts.add(
          chart(
              "Lessons not placed",
              history.subList(0, Math.min(partial + 1, history.size())),
              Outcome.Point::unplaced,
              language));
    }
    if (partial < history.size()) {
      charts.add(
          chart(
              "Soft cost",
              history.subList(partial, history.size()),
              Outcome.Point::soft,
              language));
    }
    return charts;
  }

  private static Map<String, Object> chart(
      String label,
      List<Outcome.Point> points,
      ToDoubleFunction<Outcome.Point> measure,
      Language language) {
    Outcome.Point last = points.get(points.size() - 1);
    double top = 0;
    for (Outcome.Point point : points) {
      top = Math.max(top, measure.applyAsDouble(point));
    }
    StringBuilder path = new StringBuilder();
    for (Outcome.Point point : points) {
      long x = Math.round(392 * point.seconds() / Math.max(last.seconds(), 1e-9));
      long y = Math.round(98 - 96 * measure.applyAsDouble(point) / Math.max(top, 1e-9));
      path.append(path.isEmpty() ? 'M' : 'H')
          .append(x)
          .append(points.get(0).equals(point) ? ' ' : 'V')
          .append(y);
    }
    return Map.of(
        "label", language.say(label),
        "path", path.append("H400").toString(),
        "from", language.number(measure.applyAsDouble(points.get(0))),
        "to", language.number(measure.applyAsDouble(last)),
        "seconds", language.number(Math.rint(last.seconds() * 100) / 100));
  }
}
