package org.gleis.timetabling.search.local.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.Week;

/** Collects the terms on pairs of one kind of rule, hard or soft, as edges between blocks. */
final class Edges {
  private static final int[][] NO_TABLE = new int[0][];

  private record Merged(Rule rule, long cost) {}

  private final BlockTable blocks;
  private final Starts starts;
  private final Map<Edge.Link, Merged> links = new LinkedHashMap<>();
  private final Map<List<Object>, int[][]> tables = new HashMap<>();

  Edges(BlockTable blocks, Starts starts) {
    this.blocks = blocks;
    this.starts = starts;
  }

  void add(Rule rule, Term.Pairwise term) {
    term.forEachPair((first, second) -> add(rule, term.measure(), first, second));
  }

  private void add(Rule rule, PairMeasure measure, int first, int second) {
    Edge.Link link =
        new Edge.Link(
            blocks.blockOf[first],
            blocks.lessonLength[first],
            blocks.blockOf[second],
            blocks.lessonLength[second],
            measure,
            rule.isHard() ? Rule.Growth.LINEAR : rule.growth());
    if (link.first() == link.second()) {
      starts.charge(
          link.first(),
          rule,
          start -> measure.deviation(start, link.firstLength(), start, link.secondLength()));
      return;
    }
    Merged old = links.get(link);
    long cost = Costs.perUnit(rule);
    links.put(link, old == null ? new Merged(rule, cost) : new Merged(old.rule, old.cost + cost));
  }

  int count() {
    return links.size();
  }

  Edge[][] byBlock() {
    List<List<Edge>> lists = new ArrayList<>();
    for (int block = 0; block < blocks.count; block++) {
      lists.add(new ArrayList<>());
    }
    int id = 0;
    for (Map.Entry<Edge.Link, Merged> entry : links.entrySet()) {
      Edge.Link link = entry.getKey();
      Merged merged = entry.getValue();
      lists
          .get(link.first())
          .add(
              new Edge(blocks.dayOf, link, true, id, merged.cost, merged.rule, byDays(link, true)));
      lists
          .get(link.second())
          .add(
              new Edge(
                  blocks.dayOf, link, false, id++, merged.cost, merged.rule, byDays(link, false)));
    }
    Edge[][] edges = new Edge[blocks.count][];
    for (int block = 0; block < blocks.count; block++) {
      edges[block] = lists.get(block).toArray(new Edge[0]);
    }
    return edges;
  }

  private int[][] byDays(Edge.Link link, boolean ownFirst) {
    if (!link.measure().dependsOnDaysOnly()) {
      return NO_TABLE;
    }
    List<Object> key = List.of(link.measure(), link.growth(), ownFirst);
    int[][] table = tables.get(key);
    if (table == null) {
      Week week = blocks.school.week();
      table = new int[week.dayCount()][week.dayCount()];
      for (int own = 0; own < table.length; own++) {
        for (int other = 0; other < table.length; other++) {
          table[own][other] =
              link.deviation(
                  week.period(ownFirst ? own : other, 0), week.period(ownFirst ? other : own, 0));
        }
      }
      tables.put(key, table);
    }
    return table;
  }
}
