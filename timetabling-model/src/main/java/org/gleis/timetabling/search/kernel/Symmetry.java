package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Relation;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.tracks.Occupancy;

/** Orders blocks that can swap their times and rooms in any timetable at no cost. */
final class Symmetry {
  /** The part that a lesson plays in a rule; lessons with the same part are alike to it. */
  private record Role(int rule, int part) {}

  /** A lesson of a course is like no other, since its course has an order of its own. */
  private record Traits(
      int length,
      int week,
      List<Integer> resources,
      Choices choices,
      List<Role> roles,
      int identity) {}

  private static final int ANY = -1;

  private Symmetry() {}

  /** {@code shapes} are those of the model that {@link Choices} and the blocks do not stand for. */
  static void order(Logic logic, StartVariables times, Occupancy occupancy, List<Shape> shapes) {
    School school = occupancy.school();
    List<List<Role>> roles = roles(school, shapes);
    Map<Traits, Integer> kinds = new HashMap<>();
    Map<List<Integer>, Integer> lastAlike = new HashMap<>();
    for (int block = 0; block < occupancy.blocks().count(); block++) {
      List<Integer> signature = new ArrayList<>();
      int busyFor = 0;
      for (int lesson : occupancy.blocks().lessons(block)) {
        int identity = school.courseOf(lesson) == Course.NONE ? ANY : lesson;
        Traits traits =
            new Traits(
                school.lengthOf(lesson),
                school.lessons().get(lesson).week(),
                school.resourcesOf(lesson),
                occupancy.choicesOf(lesson),
                roles.get(lesson),
                identity);
        signature.add(kinds.computeIfAbsent(traits, key -> kinds.size()));
        busyFor = Math.max(busyFor, traits.resources.isEmpty() ? 0 : traits.length);
      }
      signature.sort(null);
      Integer before = lastAlike.put(signature, block);
      if (before != null) {
        logic.post(new Comparison(times.start(block), Relation.GE, times.start(before), busyFor));
      }
    }
  }

  private static List<List<Role>> roles(School school, List<Shape> shapes) {
    List<List<Role>> roles = new ArrayList<>();
    school.lessons().forEach(lesson -> roles.add(new ArrayList<>()));
    for (int rule = 0; rule < shapes.size(); rule++) {
      Condition condition = shapes.get(rule).rule().condition();
      boolean symmetric = condition.traits().contains(Condition.Trait.SYMMETRIC);
      for (int lesson : condition.lessons()) {
        roles.get(lesson).add(new Role(rule, symmetric ? ANY : lesson));
      }
    }
    return roles;
  }
}
