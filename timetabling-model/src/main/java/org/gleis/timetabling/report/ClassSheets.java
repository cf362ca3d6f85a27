package org.gleis.timetabling.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.School;

/**
 * Tells a school's classes from its other groups. Few formats mark them: a year, a class, a part of
 * one and a course across classes are all just groups. A class is a group that is often taught as a
 * whole, and more often than any of its parts is taught alone.
 */
final class ClassSheets {
  /** A class is together for at least one in so many periods of its busiest pupils. */
  private static final int TOGETHER = 4;

  final Blocks blocks;

  private final School school;

  /** For each group, those of its members that have lessons. */
  private final List<BitSet> pupils = new ArrayList<>();

  /** For each group, the lessons that name it. */
  private final List<List<Integer>> naming = new ArrayList<>();

  /** For each lesson, its pupils. */
  private final List<BitSet> attending = new ArrayList<>();

  private final TreeSet<Integer> chosen = new TreeSet<>();
  private final Map<Integer, List<Integer>> classesOf = new ConcurrentHashMap<>();

  private ClassSheets(School school) {
    this.school = school;
    blocks = new Blocks(school);
    for (int group = 0; group < school.groups().size(); group++) {
      BitSet members = new BitSet();
      for (int member : school.groups().get(group).members()) {
        members.set(member, !school.lessonsOf(member).isEmpty());
      }
      pupils.add(members);
      naming.add(new ArrayList<>());
    }
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      attending.add(new BitSet());
      for (int group : school.lessons().get(lesson).groups()) {
        attending.get(lesson).or(pupils.get(group));
        naming.get(group).add(lesson);
      }
    }
    choose();
  }

  static ClassSheets of(School school) {
    return school.derived(ClassSheets.class, ClassSheets::new);
  }

  /** The largest go first, so that a group within a class is passed over. */
  private void choose() {
    List<Integer> groups = new ArrayList<>(IntStream.range(0, pupils.size()).boxed().toList());
    groups.sort(
        Comparator.<Integer>comparingInt(group -> -pupils.get(group).cardinality())
            .thenComparingInt(group -> -naming.get(group).size()));
    BitSet shown = new BitSet();
    for (int group : groups) {
      if (!contains(shown, pupils.get(group)) && isClass(group)) {
        chosen.add(group);
        shown.or(pupils.get(group));
      }
    }
    // The other pupils choose their courses. They get the smallest group that no course cuts
    // across, which is their year or the pupil alone; or failing that, their courses.
    for (int group : Lists.reverse(groups)) {
      if (!contains(shown, pupils.get(group)) && isSelfContained(group)) {
        chosen.add(group);
        shown.or(pupils.get(group));
      }
    }
    for (int group : Lists.reverse(groups)) {
      if (isNamed(group) && !contains(shown, pupils.get(group))) {
        chosen.add(group);
        shown.or(pupils.get(group));
      }
    }
  }

  private boolean isClass(int group) {
    if (!school.groups().get(group).divisions().isEmpty()) {
      return true;
    }
    BitSet own = pupils.get(group);
    List<Integer> alone = new ArrayList<>(school.lessonsOf(own.nextSetBit(0)));
    alone.removeIf(lesson -> !attending.get(lesson).equals(own));
    int together = periodsOf(alone);
    return together > 0
        && own.stream().allMatch(it -> periodsOf(school.lessonsOf(it)) <= together * TOGETHER)
        && namedParts(group).stream().allMatch(part -> periodsOf(naming.get(part)) <= together);
  }

  private boolean isSelfContained(int group) {
    return (isNamed(group) || !namedParts(group).isEmpty())
        && IntStream.range(0, pupils.size())
            .filter(other -> isNamed(other) && overlap(group, other))
            .allMatch(other -> covers(group, other) || covers(other, group));
  }

  private List<Integer> namedParts(int group) {
    return IntStream.range(0, pupils.size())
        .filter(part -> isNamed(part) && covers(group, part) && !covers(part, group))
        .boxed()
        .toList();
  }

  /** Lessons that start together count once. */
  private int periodsOf(Collection<Integer> lessons) {
    Map<Integer, Integer> longest = new HashMap<>();
    lessons.forEach(it -> longest.merge(blocks.of(it), school.lengthOf(it), Math::max));
    return longest.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static boolean contains(BitSet whole, BitSet part) {
    for (int bit = part.nextSetBit(0); bit >= 0; bit = part.nextSetBit(bit + 1)) {
      if (!whole.get(bit)) {
        return false;
      }
    }
    return true;
  }

  /** The groups that get a sheet, in the school's order. Every pupil with a lesson is in one. */
  Collection<Integer> all() {
    return chosen;
  }

  /** Whether a lesson names the group. */
  boolean isNamed(int group) {
    return !naming.get(group).isEmpty();
  }

  boolean covers(int group, int part) {
    return contains(pupils.get(group), pupils.get(part));
  }

  boolean overlap(int group, int other) {
    return pupils.get(group).intersects(pupils.get(other));
  }

  /** The classes that a group draws its pupils from. */
  List<Integer> of(int group) {
    return classesOf.computeIfAbsent(
        group,
        it ->
            chosen.contains(it)
                ? List.of(it)
                : chosen.stream().filter(other -> overlap(it, other)).toList());
  }

  /** A group's name without that of its class: "boys" for "7a/boys". */
  String nameWithin(int group, int whole) {
    String name = school.groups().get(group).name();
    String prefix = school.groups().get(whole).name();
    boolean prefixed =
        name.length() > prefix.length() + 1
            && name.startsWith(prefix)
            && " /-_:.".indexOf(name.charAt(prefix.length())) >= 0;
    return prefixed ? name.substring(prefix.length() + 1).strip() : name;
  }
}
