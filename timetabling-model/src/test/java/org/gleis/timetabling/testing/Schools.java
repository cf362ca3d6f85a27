package org.gleis.timetabling.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Builds a small school by name. Teachers and classes come into being when they are named. */
public final class Schools {
  public final Week week;

  private final List<Resource> resources = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final List<Room> rooms = new ArrayList<>();
  private final List<Lesson> lessons = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  public Schools(int days, int hours) {
    week =
        new Week(
            List.of("Mon", "Tue", "Wed", "Thu", "Fri").subList(0, days),
            IntStream.rangeClosed(1, hours).mapToObj(Integer::toString).toList(),
            Periods.NONE);
  }

  /** The resource of a teacher, or of a class if the name begins with a digit. */
  public int resource(String name) {
    int index = resources.stream().map(Resource::name).toList().indexOf(name);
    if (index >= 0) {
      return index;
    }
    boolean isClass = Character.isDigit(name.charAt(0));
    if (isClass) {
      groups.add(new Group(name, List.of(resources.size()), 0, 0));
    }
    resources.add(
        new Resource(name, isClass ? Resource.Kind.PUPILS : Resource.Kind.TEACHER, Periods.NONE));
    return resources.size() - 1;
  }

  public Schools absent(String name, int... periods) {
    int index = resource(name);
    resources.set(index, new Resource(name, resources.get(index).kind(), Periods.of(periods)));
    return this;
  }

  public Schools room(String name, int... closed) {
    rooms.add(new Room(name, Room.UNLIMITED, "", List.of(), Periods.of(closed), List.of()));
    return this;
  }

  /** Adds single lessons for the teachers and classes in {@code who}, divided by spaces. */
  public List<Integer> lessons(int count, String subject, String who) {
    return IntStream.range(0, count).mapToObj(i -> lesson(subject, who, 1, "")).toList();
  }

  public int lesson(String subject, String who, int length, String coupling) {
    List<Integer> named = Arrays.stream(who.split(" ", -1)).map(this::resource).toList();
    List<Integer> teachers =
        named.stream()
            .filter(index -> resources.get(index).kind() == Resource.Kind.TEACHER)
            .toList();
    List<Integer> classes =
        IntStream.range(0, groups.size())
            .filter(group -> named.containsAll(groups.get(group).members()))
            .boxed()
            .toList();
    lessons.add(
        new Lesson(
            Integer.toString(lessons.size() + 1),
            subject,
            length,
            teachers,
            classes,
            0,
            List.of(),
            List.of(),
            coupling));
    return lessons.size() - 1;
  }

  public Schools rule(String name, Condition condition, double weight) {
    rules.add(new Rule(new Rule.Source(name, rules.size() + 1), condition, weight));
    return this;
  }

  public Schools hard(String name, Condition condition) {
    return rule(name, condition, Rule.HARD);
  }

  public School build() {
    return new School("Test", week, resources, groups, rooms, lessons, rules);
  }
}
