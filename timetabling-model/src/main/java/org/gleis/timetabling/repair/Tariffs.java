package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Rule;

/** Gathers the soft duties that tariffs can price, resource by resource. */
final class Tariffs {
  private final Units units;
  private final Map<Integer, List<List<Rule>>> byResource = new TreeMap<>();

  Tariffs(Units units) {
    this.units = units;
  }

  /** Takes a soft duty of a resource that fills no open slot, unless no tariff can price it. */
  boolean add(Rule rule, Duty duty) {
    if (!Tariff.canAdd(List.of(), rule, units)) {
      return false;
    }
    List<List<Rule>> lists = byResource.computeIfAbsent(duty.resource(), key -> new ArrayList<>());
    if (lists.isEmpty() || !Tariff.canAdd(lists.get(lists.size() - 1), rule, units)) {
      lists.add(new ArrayList<>());
    }
    return lists.get(lists.size() - 1).add(rule);
  }

  /**
   * New watchers. Resources with the same duties share a tariff and, with the same lessons, a
   * watcher.
   */
  Collection<Watcher> create() {
    Map<List<Object>, Tariff> tariffs = new HashMap<>();
    Map<List<Object>, Watcher> watchers = new LinkedHashMap<>();
    long[] week = BusyWatcher.masks(units, units.week.all());
    byResource.forEach(
        (resource, lists) -> {
          for (List<Rule> rules : lists) {
            List<Object> terms = rules.stream().<Object>map(Tariffs::terms).toList();
            Tariff tariff = tariffs.computeIfAbsent(terms, key -> new Tariff(rules, units));
            List<Integer> lessons = rules.get(0).condition().lessons();
            boolean exclusive = units.school.lessonsOf(resource).equals(lessons);
            BusyWatcher.Frame frame =
                new BusyWatcher.Frame(units.select(lessons), week, week, exclusive);
            watchers.computeIfAbsent(
                        List.of(tariff, lessons),
                        key -> new TariffWatcher(rules.get(0), units, frame, tariff))
                    .weight +=
                tariff.step;
          }
        });
    return watchers.values();
  }

  private static List<Object> terms(Rule rule) {
    Duty duty = (Duty) rule.condition();
    return List.of(
        rule.weight(), rule.growth(), duty.measure(), duty.bins(), duty.min(), duty.max());
  }
}
