package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Rule;

/** Collects the pair rules of one kind, hard or soft, as edges between units. */
final class Edges {
  private record Merged(Rule rule, long cost) {}

  private final Units units;
  private final Starts starts;
  private final Map<Edge.Link, Merged> links = new LinkedHashMap<>();

  Edges(Units units, Starts starts) {
    this.units = units;
    this.starts = starts;
  }

  void add(Rule rule, Pairs pairs) {
    pairs.forEachPair((first, second) -> add(rule, pairs, first, second));
  }

  private void add(Rule rule, Pairs pairs, int first, int second) {
    Edge.Link link =
        new Edge.Link(
            units.unitOf[first],
            units.lessonLength[first],
            units.unitOf[second],
            units.lessonLength[second],
            pairs.relation(),
            pairs.amount(),
            rule.once() && !rule.isHard());
    long cost = rule.isHard() ? 0 : Units.costOf(rule);
    if (link.first() == link.second()) {
      Edge loop = new Edge(units, link, true, 0, cost, rule);
      starts.charge(link.first(), rule, start -> loop.deviation(start, start));
      return;
    }
    Merged old = links.get(link);
    links.put(link, old == null ? new Merged(rule, cost) : new Merged(old.rule, old.cost + cost));
  }

  int count() {
    return links.size();
  }

  Edge[][] byUnit() {
    List<List<Edge>> lists = new ArrayList<>();
    for (int unit = 0; unit < units.count; unit++) {
      lists.add(new ArrayList<>());
    }
    int id = 0;
    for (Map.Entry<Edge.Link, Merged> entry : links.entrySet()) {
      Edge.Link link = entry.getKey();
      Merged merged = entry.getValue();
      lists.get(link.first()).add(new Edge(units, link, true, id, merged.cost, merged.rule));
      lists.get(link.second()).add(new Edge(units, link, false, id++, merged.cost, merged.rule));
    }
    Edge[][] edges = new Edge[units.count][];
    for (int unit = 0; unit < units.count; unit++) {
      edges[unit] = lists.get(unit).toArray(new Edge[0]);
    }
    return edges;
  }
}
