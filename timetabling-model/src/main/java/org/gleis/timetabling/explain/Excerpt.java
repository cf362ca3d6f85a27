package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Subschool;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;

/**
 * Some of a school's lessons, rules and unavailabilities. Leaving a thing out never makes an
 * excerpt harder, so a rule that fewer lessons could break, such as one on gaps, goes with them.
 */
final class Excerpt {
  /** What can be left out, in the order in which that makes a search cheaper. */
  enum Kind {
    LESSON,
    RULE,
    ABSENCE,
    CLOSED_ROOM
  }

  private final School whole;
  private final BitSet[] kept;

  private Excerpt(School whole, BitSet[] kept) {
    this.whole = whole;
    this.kept = kept;
  }

  static Excerpt of(School school) {
    BitSet[] all = new BitSet[Kind.values().length];
    Arrays.setAll(all, kind -> new BitSet());
    Excerpt excerpt = new Excerpt(school, all);
    excerpt.kept(Kind.LESSON).set(0, school.lessons().size());
    excerpt.kept(Kind.RULE).set(0, school.rules().size());
    excerpt.kept(Kind.ABSENCE).set(0, school.resources().size());
    excerpt.kept(Kind.CLOSED_ROOM).set(0, school.rooms().size());
    return excerpt.without(Kind.LESSON, List.of());
  }

  /** The given items of each kind, less whatever binds nothing or may not stay. */
  static Excerpt of(School school, Map<Kind, Collection<Integer>> items) {
    BitSet[] some = new BitSet[Kind.values().length];
    Arrays.setAll(some, kind -> new BitSet());
    Excerpt excerpt = new Excerpt(school, some);
    items.forEach((kind, own) -> own.forEach(excerpt.kept(kind)::set));
    school.withCourseMates(excerpt.items(Kind.LESSON)).forEach(excerpt.kept(Kind.LESSON)::set);
    return excerpt.without(Kind.LESSON, List.of());
  }

  @SuppressWarnings("EnumOrdinal") // The array is private and as long as the enum.
  private BitSet kept(Kind kind) {
    return kept[kind.ordinal()];
  }

  List<Integer> items(Kind kind) {
    return kept(kind).stream().boxed().toList();
  }

  boolean has(Kind kind, int item) {
    return kept(kind).get(item);
  }

  /** All that is in this excerpt or in another of the same school. */
  Excerpt with(Excerpt other) {
    Excerpt both = without(Kind.LESSON, List.of());
    Arrays.stream(Kind.values()).forEach(kind -> both.kept(kind).or(other.kept(kind)));
    return both;
  }

  /** Leaves out some items, and whatever then binds nothing or may not stay. */
  Excerpt without(Kind kind, List<Integer> items) {
    Excerpt smaller =
        new Excerpt(
            whole, Arrays.stream(kept).map(set -> (BitSet) set.clone()).toArray(BitSet[]::new));
    items.forEach(smaller.kept(kind)::clear);
    for (Course course : whole.courses()) {
      // Rules on meetings speak of whole courses.
      if (!course.lessons().stream().allMatch(smaller.kept(Kind.LESSON)::get)) {
        course.lessons().forEach(smaller.kept(Kind.LESSON)::clear);
      }
    }
    for (int resource : smaller.items(Kind.ABSENCE)) {
      if (whole.resources().get(resource).unavailable().isEmpty()
          || whole.lessonsOf(resource).stream().noneMatch(smaller.kept(Kind.LESSON)::get)) {
        smaller.kept(Kind.ABSENCE).clear(resource);
      }
    }
    for (int room : smaller.items(Kind.CLOSED_ROOM)) {
      smaller.kept(Kind.CLOSED_ROOM).set(room, !whole.rooms().get(room).unavailable().isEmpty());
    }
    for (int rule : smaller.items(Kind.RULE)) {
      smaller.kept(Kind.RULE).set(rule, smaller.mayKeep(whole.rules().get(rule)));
    }
    return smaller;
  }

  private boolean mayKeep(Rule rule) {
    Condition condition = rule.condition();
    BitSet lessons = kept(Kind.LESSON);
    if (!rule.isHard()) {
      return false;
    } else if (Subschool.holdsInPart(condition)) {
      return condition.lessons().stream().anyMatch(lessons::get);
    }
    // An absence can turn a gap into none, so it stays with the rule.
    int owner = condition.resource();
    return condition.lessons().stream().allMatch(lessons::get)
        && (owner == SchoolView.NOBODY
            || has(Kind.ABSENCE, owner)
            || whole.resources().get(owner).unavailable().isEmpty()
            || condition.lessons().isEmpty()
            || condition.traits().contains(Condition.Trait.IGNORES_UNAVAILABILITY));
  }

  /** The excerpt as a school of its own, with the lessons numbered anew. */
  School school() {
    Subschool part = new Subschool(whole, items(Kind.LESSON));
    List<Resource> resources = new ArrayList<>();
    for (Resource it : whole.resources()) {
      resources.add(has(Kind.ABSENCE, resources.size()) ? it : it.withUnavailable(Periods.NONE));
    }
    List<Room> rooms = new ArrayList<>();
    for (Room it : whole.rooms()) {
      rooms.add(
          has(Kind.CLOSED_ROOM, rooms.size())
              ? it
              : new Room(
                  it.name(),
                  it.capacity(),
                  it.building(),
                  it.equipment(),
                  Periods.NONE,
                  it.parts()));
    }
    List<Rule> rules =
        items(Kind.RULE).stream()
            .map(whole.rules()::get)
            .map(rule -> new Rule(rule.source(), part.renumber(rule.condition()), Rule.HARD))
            .toList();
    return part.school(resources, rooms, rules);
  }
}
