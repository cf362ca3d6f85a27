package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.RoomTimes;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;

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
    } else if (condition instanceof Pairs pairs && !pairs.second().isEmpty()) {
      return pairs.first().stream().anyMatch(lessons::get)
          && pairs.second().stream().anyMatch(lessons::get);
    } else if (condition instanceof Load load
        && countsIdlePeriods(load)
        && load.resource() != Load.NOBODY
        && !whole.resources().get(load.resource()).unavailable().isEmpty()
        && !has(Kind.ABSENCE, load.resource())) {
      return false;
    }
    return needsAllLessons(condition)
        ? condition.lessons().stream().allMatch(lessons::get)
        : condition.lessons().stream().anyMatch(lessons::get);
  }

  private static boolean countsIdlePeriods(Load load) {
    return switch (load.measure()) {
      case MAX_GAPS, MAX_GAPS_DAILY, MAX_LATE_STARTS -> true;
      default -> false;
    };
  }

  private static boolean needsAllLessons(Condition condition) {
    if (condition instanceof Load load) {
      return switch (load.measure()) {
        case MIN_HOURS, MIN_HOURS_DAILY, MIN_DAYS -> true;
        default -> countsIdlePeriods(load);
      };
    }
    return condition instanceof Custom || (condition instanceof Count count && count.min() > 0);
  }

  /** The excerpt as a school of its own, with the lessons numbered anew. */
  School school() {
    List<Integer> lessons = items(Kind.LESSON);
    int[] numbers = new int[whole.lessons().size()];
    Arrays.fill(numbers, -1);
    IntStream.range(0, lessons.size()).forEach(number -> numbers[lessons.get(number)] = number);
    List<Resource> resources = new ArrayList<>();
    for (Resource it : whole.resources()) {
      resources.add(
          has(Kind.ABSENCE, resources.size())
              ? it
              : new Resource(it.name(), it.kind(), Periods.NONE));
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
            .map(rule -> new Rule(rule.source(), renumber(rule.condition(), numbers), Rule.HARD))
            .toList();
    return new School(
        whole.name(),
        whole.week(),
        resources,
        whole.groups(),
        rooms,
        lessons.stream().map(whole.lessons()::get).toList(),
        rules);
  }

  private static Condition renumber(Condition condition, int[] numbers) {
    List<Integer> lessons = renumber(condition.lessons(), numbers);
    if (condition instanceof Times it) {
      return new Times(lessons, it.allowed(), it.everyHour());
    } else if (condition instanceof Rooms it) {
      return new Rooms(lessons, it.rooms(), it.parts());
    } else if (condition instanceof RoomTimes it) {
      return new RoomTimes(lessons, it.room(), it.closed());
    } else if (condition instanceof Pairs it) {
      return new Pairs(
          renumber(it.first(), numbers),
          renumber(it.second(), numbers),
          it.relation(),
          it.amount());
    } else if (condition instanceof Load it) {
      return new Load(lessons, it.resource(), it.window(), it.measure(), it.limit());
    } else if (condition instanceof Count it) {
      return new Count(lessons, it.bins(), it.min(), it.max(), it.allowEmpty());
    } else if (condition instanceof Moves it) {
      return new Moves(lessons, it.place(), it.measure(), it.limit());
    }
    Custom custom = (Custom) condition;
    Map<String, List<Integer>> starts = new HashMap<>(custom.starts());
    starts.replaceAll((parameter, bound) -> renumber(bound, numbers));
    return new Custom(custom.type(), starts, custom.numbers());
  }

  private static List<Integer> renumber(List<Integer> lessons, int[] numbers) {
    return lessons.stream().map(lesson -> numbers[lesson]).filter(number -> number >= 0).toList();
  }
}
