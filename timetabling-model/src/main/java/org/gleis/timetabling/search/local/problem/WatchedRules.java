package org.gleis.timetabling.search.local.problem;

import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Shape;

/**
 * Rules with one meaning that need a watcher, all hard or all soft, merged into one.
 *
 * @param shape that of the first
 * @param cost the sum of their costs for one unit
 */
public record WatchedRules(Shape shape, List<Rule> rules, long cost) {
  public Rule first() {
    return shape.rule();
  }
}
