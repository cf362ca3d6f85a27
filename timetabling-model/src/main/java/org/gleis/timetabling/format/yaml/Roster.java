package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** The week and the names of a school file: its classes, teachers, rooms and subjects. */
final class Roster {
  private static final List<String> WEEKDAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
  private static final int MAX_LEVELS = 20;

  /** The entries under one key: a mapping of names to their details, or a list of names. */
  static final class Section {
    final NameIndex names;
    private final List<Node> entries = new ArrayList<>();

    Section(Node root, String key, String noun, Collection<String> keys) {
      names = new NameIndex(noun);
      for (Node item : root.all(key)) {
        if (!item.isMap()) {
          names.declare(item);
          entries.add(Node.map());
          continue;
        }
        for (Node entry : item.fields().values()) {
          names.declare(entry.key());
          entry.allow(keys);
          entries.add(entry);
        }
      }
      if (root.has(key)) {
        names.close();
      }
    }

    /** Names with no details. */
    Section(String noun, Stream<String> given) {
      names = NameIndex.of(noun, given.toList());
    }

    int size() {
      return names.list().size();
    }

    String name(int index) {
      return names.list().get(index);
    }

    Node entry(int index) {
      return index < entries.size() ? entries.get(index) : Node.map();
    }
  }

  final Keys keys;
  final Week week;
  final TimeWords times;
  final Section classes;
  final Section teachers;
  final Section rooms;
  final Section subjects;
  final Divisions divisions;

  /** Empty for a school file, whose teachers are the first resources. */
  private int[] resourceOfTeacher = {};

  Roster(Node root, Keys keys, Consumer<String> warnings) {
    this.keys = keys;
    Node given = root.get("week");
    given.allow(Keys.WEEK);
    List<String> days = names(given.get("days"), "day", Week.MAX_DAYS);
    List<String> hours = names(given.get("periods"), "period", Week.MAX_HOURS);
    if (hours.size() == days.size() && looksLikeCounts(hours)) {
      warnings.accept(
          given
              .get("periods")
              .remark(
                  "%s are taken as the names of the periods; for days of different lengths, give the longest, and 'last_period' for the others"
                      .formatted(hours)));
    }
    Week grid = divided(WeekCycle.addTo(new Week(days, hours, Periods.NONE), root), given);
    times = new TimeWords(grid, warnings);
    week = new SchoolDay(grid, times).read(given, warnings);
    classes = new Section(root, "classes", "class", keys.ofClass());
    teachers = new Section(root, "teachers", "teacher", keys.ofTeacher());
    rooms = new Section(root, "rooms", "room", Keys.ROOM);
    subjects = new Section(root, "subjects", "subject", keys.ofSubject());
    divisions = new Divisions(root, classes, warnings);
  }

  /** The names of a school of any format. */
  Roster(School school, Consumer<String> warnings) {
    keys = new Keys(school.pruners());
    week = school.week();
    times = new TimeWords(week, warnings);
    resourceOfTeacher =
        IntStream.range(0, school.resources().size())
            .filter(it -> school.resources().get(it).kind() == Resource.Kind.TEACHER)
            .filter(it -> school.personOf(it) == it)
            .toArray();
    classes = new Section("class", school.groups().stream().map(Group::name));
    teachers =
        new Section(
            "teacher",
            IntStream.of(resourceOfTeacher).mapToObj(it -> school.resources().get(it).name()));
    rooms = new Section("room", school.rooms().stream().map(Room::name));
    subjects = new Section("subject", school.lessons().stream().map(Lesson::subject).distinct());
    divisions = new Divisions(Node.map(), classes, warnings);
  }

  /** The resources of the teachers that are named. */
  List<Integer> teachersIn(List<Node> references) {
    return teachers.names.indicesOf(references).stream()
        .map(it -> it < resourceOfTeacher.length ? resourceOfTeacher[it] : it)
        .toList();
  }

  /** The week with the whole days and the terms that the file gives it. */
  private static Week divided(Week plain, Node given) {
    Week week = plain;
    Node place = given;
    try {
      if (given.has("whole_days") || given.has("whole_day_periods")) {
        place = given.get("whole_days");
        week = week.withWholeDays(names(place, "day", Week.MAX_DAYS));
      }
      if (given.has("whole_day_periods")) {
        place = given.get("whole_day_periods");
        week = week.withWholeDays(week.wholeDays(), names(place, "period", 2 * Week.MAX_HOURS));
      }
      if (given.has("terms")) {
        place = given.get("terms");
        week = week.withTerms(place.integer(1, Week.MAX_DAYS));
      }
      return week;
    } catch (IllegalArgumentException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
  }

  private static List<String> names(Node given, String noun, int max) {
    if (!given.isList()) {
      int count = given.integer(1, max);
      if (noun.equals("day") && count <= WEEKDAYS.size()) {
        return WEEKDAYS.subList(0, count);
      }
      return numbered(noun.equals("day") ? "Day" : "", count);
    }
    if (given.items().isEmpty() || given.items().size() > max) {
      throw given.error(
          "there have to be 1 to " + max + " " + noun + "s, not " + given.items().size());
    }
    NameIndex names = new NameIndex(noun);
    given.items().forEach(names::declare);
    return names.list();
  }

  /** Periods that are named by numbers begin with 0 or 1. */
  private static boolean looksLikeCounts(List<String> hours) {
    return hours.stream().allMatch(hour -> hour.matches("[2-9]|1[0-9]"));
  }

  static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList();
  }

  /** The school without rules. Teachers come first among its resources. */
  School school(String name, List<Lesson> lessons) {
    classes.names.close();
    teachers.names.close();
    subjects.names.close();
    List<Resource> resources = new ArrayList<>();
    for (int teacher = 0; teacher < teachers.size(); teacher++) {
      resources.add(
          new Resource(
              teachers.name(teacher),
              Resource.Kind.TEACHER,
              closed(teachers.entry(teacher)),
              loadOf(teachers.entry(teacher)),
              Lesson.EVERY_WEEK));
    }
    List<Group> groups = groups(resources);
    for (int group = 0; group < groups.size(); group++) {
      Periods closed = closed(classes.entry(group));
      for (int member : groups.get(group).members()) {
        Resource old = resources.get(member);
        resources.set(member, old.withUnavailable(old.unavailable().union(closed)));
      }
    }
    return new School(name, week, resources, groups, rooms(), lessons, List.of()).unfolded();
  }

  private static double loadOf(Node teacher) {
    return teacher.has("load")
        ? teacher.get("load").number(0, Week.MAX_DAYS * Week.MAX_HOURS, false)
        : Resource.ANY_LOAD;
  }

  private List<Group> groups(List<Resource> resources) {
    List<List<Integer>> parts = new ArrayList<>();
    List<Set<Integer>> members = new ArrayList<>();
    classes.names.list().forEach(name -> members.add(new TreeSet<>()));
    for (int group = 0; group < classes.size(); group++) {
      List<Integer> named = classes.names.indicesOf(classes.entry(group).all("parts"));
      parts.add(named.isEmpty() ? divisions.groupsOf(group) : named);
      if (named.isEmpty() && divisions.classOf(group) == group) {
        divisions.addPupils(group, resources, members);
      }
    }
    int[] levels = new int[parts.size()];
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int group = 0; group < levels.length; group++) {
        for (int part : parts.get(group)) {
          if (levels[group] >= MAX_LEVELS) {
            throw classes
                .entry(group)
                .error(
                    "the parts of '%s' lead in a circle, or over %s levels deep"
                        .formatted(classes.name(group), MAX_LEVELS));
          }
          changed |= levels[part] <= levels[group];
          levels[part] = Math.max(levels[part], levels[group] + 1);
          changed |= members.get(group).addAll(members.get(part));
        }
      }
    }
    List<Group> groups = new ArrayList<>();
    for (int group = 0; group < levels.length; group++) {
      groups.add(
          new Group(
              classes.name(group),
              List.copyOf(members.get(group)),
              divisions.sizeOf(group),
              levels[group],
              divisions.of(group)));
    }
    return groups;
  }

  private List<Room> rooms() {
    List<Room> all = new ArrayList<>();
    for (int room = 0; room < rooms.size(); room++) {
      Node entry = rooms.entry(room);
      List<List<Integer>> parts = new ArrayList<>();
      for (Node part : entry.all("made_of")) {
        List<Integer> choices = rooms.names.indicesOf(part.items());
        if (choices.stream().anyMatch(real -> rooms.entry(real).has("made_of"))) {
          throw part.error("a room cannot be made of a room that is itself made of others");
        }
        parts.add(choices);
      }
      all.add(
          new Room(
              rooms.name(room),
              entry.countOf("size", Room.UNLIMITED),
              entry.textOf("building", ""),
              entry.textsOf("equipment"),
              closed(entry),
              parts));
    }
    return all;
  }

  private Periods closed(Node entry) {
    Periods closed = entry.has("unavailable") ? times.read(entry.get("unavailable")) : Periods.NONE;
    return entry.has("available")
        ? closed.union(week.all().without(times.read(entry.get("available"))))
        : closed;
  }
}
