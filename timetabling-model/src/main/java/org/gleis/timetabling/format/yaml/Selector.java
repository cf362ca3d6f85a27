package org.gleis.timetabling.format.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.SchoolView;

/** Finds the lessons that a rule speaks of, and divides them as its {@code each} asks. */
final class Selector {
  private static final List<String> EACH = List.of("teacher", "class", "subject", "course", "none");

  /** Lessons that a condition judges together, and whose they are, or {@link SchoolView#NOBODY}. */
  record Share(int resource, List<Integer> lessons, int week) {
    Share(int resource, List<Integer> lessons) {
      this(resource, lessons, Lesson.EVERY_WEEK);
    }
  }

  /** It has each person once, with the lessons of both weeks. */
  private final School school;

  private final IntUnaryOperator personOf;
  private final Roster roster;
  private final Courses courses;
  private final NameIndex tags;
  private final NameIndex ids;
  private final List<Integer> everyLesson;

  Selector(School school, Roster roster, Courses courses) {
    this.school = school.folded();
    personOf = school::personOf;
    this.roster = roster;
    this.courses = courses;
    Set<String> used = new LinkedHashSet<>();
    school.lessons().forEach(lesson -> used.addAll(lesson.tags()));
    courses.all.forEach(course -> used.addAll(course.entry().textsOf("tags")));
    tags = NameIndex.of("tag", used);
    ids = NameIndex.of("lesson", new TreeSet<>(courses.byId.keySet()));
    everyLesson = IntStream.range(0, school.lessons().size()).boxed().toList();
  }

  /** The lessons that pass every filter, in the order of {@code lesson} or else of the file. */
  List<Integer> select(Node filters) {
    Set<Integer> listed = new LinkedHashSet<>();
    for (Node id : filters.all("lesson")) {
      ids.indexOf(id);
      listed.addAll(requireNonNull(courses.byId.get(id.text())));
    }
    List<Integer> lessons = new ArrayList<>(filters.has("lesson") ? listed : everyLesson);
    for (String kind : List.of("teacher", "class")) {
      if (filters.has(kind)) {
        BitSet attended = new BitSet();
        named(filters, kind).forEach(resource -> school.lessonsOf(resource).forEach(attended::set));
        lessons.removeIf(lesson -> !attended.get(lesson));
      }
    }
    if (filters.has("subject")) {
      filters.all("subject").forEach(roster.subjects.names::indexOf);
      List<String> wanted = filters.textsOf("subject");
      lessons.removeIf(lesson -> !wanted.contains(school.lessons().get(lesson).subject()));
    }
    if (filters.has("tag")) {
      filters.all("tag").forEach(tags::indexOf);
      List<String> wanted = filters.textsOf("tag");
      lessons.removeIf(lesson -> Collections.disjoint(wanted, school.lessons().get(lesson).tags()));
    }
    if (filters.has("length")) {
      List<Integer> wanted = filters.all("length").stream().map(Node::count).toList();
      lessons.removeIf(lesson -> !wanted.contains(school.lengthOf(lesson)));
    }
    return lessons;
  }

  /** The teachers that the filters name, or the undivided parts of the classes. */
  private Collection<Integer> named(Node filters, String kind) {
    if (kind.equals("teacher")) {
      return roster.teachersIn(filters.all(kind));
    }
    Set<Integer> members = new LinkedHashSet<>();
    for (int group : roster.classes.names.indicesOf(filters.all(kind))) {
      members.addAll(school.groups().get(group).members());
    }
    return members;
  }

  List<Share> divide(Node rule, List<Integer> lessons) {
    List<String> each = each(rule);
    List<Share> shares = List.of(new Share(SchoolView.NOBODY, lessons));
    // The teacher comes last, and so is the resource of a share that has both.
    for (String kind : List.of("class", "teacher")) {
      if (each.contains(kind)) {
        shares = shares.stream().flatMap(share -> byResource(share, rule, kind)).toList();
      }
    }
    if (each.contains("subject")) {
      shares = by(shares, lesson -> school.lessons().get(lesson).subject());
    }
    return each.contains("course") ? by(shares, courses::courseOf) : shares;
  }

  private static List<String> each(Node rule) {
    if (!rule.has("each")) {
      return List.of(rule.has("teacher") ? "teacher" : rule.has("class") ? "class" : "none");
    }
    for (Node word : rule.all("each")) {
      if (!EACH.contains(word.text())) {
        throw word.error("'each' takes " + String.join(", ", EACH) + ", not '" + word.text() + "'");
      }
    }
    return rule.textsOf("each");
  }

  /** Whoever is named keeps a share even if it is empty, since a minimum may then be broken. */
  private Stream<Share> byResource(Share share, Node rule, String kind) {
    Map<Integer, List<Integer>> owned = new TreeMap<>();
    if (share.resource() == SchoolView.NOBODY) {
      named(rule, kind).forEach(resource -> owned.put(resource, new ArrayList<>()));
    }
    Set<Integer> named = new HashSet<>(named(rule, kind));
    Resource.Kind wanted = kind.equals("teacher") ? Resource.Kind.TEACHER : Resource.Kind.PUPILS;
    for (Integer lesson : share.lessons()) {
      for (Integer resource : school.resourcesOf(lesson)) {
        if (rule.has(kind)
            ? named.contains(resource)
            : school.resources().get(resource).kind() == wanted) {
          owned.computeIfAbsent(resource, unused -> new ArrayList<>()).add(lesson);
        }
      }
    }
    return owned.entrySet().stream().map(entry -> new Share(entry.getKey(), entry.getValue()));
  }

  private static List<Share> by(List<Share> shares, Function<Integer, Object> key) {
    List<Share> divided = new ArrayList<>();
    for (Share share : shares) {
      share.lessons().stream()
          .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(lessons -> divided.add(new Share(share.resource(), lessons)));
    }
    return divided;
  }

  /** A further selection. Unless it names people or lessons, it keeps to the share's owner. */
  List<Integer> selectBeside(Node filters, Share share) {
    filters.allow(Keys.SELECTION);
    List<Integer> lessons = select(filters);
    lessons.removeIf(lesson -> !school.lessons().get(lesson).runsIn(share.week()));
    if (share.resource() != SchoolView.NOBODY
        && !filters.has("teacher")
        && !filters.has("class")
        && !filters.has("lesson")) {
      lessons.retainAll(new HashSet<>(school.lessonsOf(personOf.applyAsInt(share.resource()))));
    }
    return lessons;
  }
}
