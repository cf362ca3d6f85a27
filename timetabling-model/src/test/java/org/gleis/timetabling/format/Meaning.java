package org.gleis.timetabling.format;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.constraint.Custom;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.SchoolView;

/** All that a school means, in lines that do not depend on the order of resources or rules. */
public final class Meaning {
  private Meaning() {}

  public static List<String> of(School school) {
    List<String> lines = new ArrayList<>(List.of(school.name(), school.week().toString()));
    school.resources().stream().map(Resource::toString).sorted().forEach(lines::add);
    for (Group group : school.groups()) {
      lines.add(
          group.name()
              + new TreeSet<>(names(school, group.members()))
              + group.size()
              + " "
              + group.level());
    }
    school.rooms().forEach(room -> lines.add(room.toString()));
    for (Lesson it : school.lessons()) {
      lines.add(
          List.of(
                  it.id(),
                  it.subject(),
                  it.length(),
                  names(school, it.teachers()),
                  it.groups(),
                  it.pupils(),
                  it.equipment(),
                  it.tags(),
                  it.coupling())
              .toString());
    }
    school.rules().stream()
        .map(rule -> text(school, rule.condition()) + rule.weight() + rule.once())
        .sorted()
        .forEach(lines::add);
    return lines;
  }

  private static String text(School school, Condition condition) {
    if (condition instanceof Load it && it.resource() != SchoolView.NOBODY) {
      return List.of(
              school.resources().get(it.resource()),
              it.lessons(),
              it.window(),
              it.parts(),
              it.measure(),
              it.min(),
              it.max())
          .toString();
    } else if (condition instanceof Moves it) {
      return it.meaning(school).toString();
    } else if (condition instanceof Custom it) {
      return it.type().name() + new TreeMap<>(it.starts()) + new TreeMap<>(it.numbers());
    }
    return condition.toString();
  }

  private static List<String> names(School school, List<Integer> resources) {
    return resources.stream().map(index -> school.resources().get(index).name()).toList();
  }
}
