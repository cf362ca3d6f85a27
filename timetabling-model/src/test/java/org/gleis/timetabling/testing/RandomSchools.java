package org.gleis.timetabling.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.room.RoomTimes;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/**
 * Small random schools that use every rule family but plugins' rules. Many have no timetable. Some
 * are degenerate: they have one period, no lessons, days of breaks, or rules that select nothing.
 */
public final class RandomSchools {
  private static final int TEACHERS = 3;
  private static final int ROOMS = 4;

  private final Random random;
  private final Random oddities;
  private final Week week;
  private final int rarity;
  private final boolean hasCoupling;
  private final School bare;

  private RandomSchools(long seed, int mostDays, int mostHours, int mostLessons, int rarity) {
    // Neighbouring seeds would otherwise begin with the same draws.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.rarity = rarity;
    oddities = new Random(~seed * 0x9E3779B97F4A7C15L);
    int days = isOdd() ? 1 : mostDays;
    int hours = isOdd() || (days < mostDays && oddities.nextBoolean()) ? 1 : mostHours;
    int lessons = isOdd() ? oddities.nextInt(2) : mostLessons;
    Periods breaks =
        random.nextInt(3) == 0 ? Periods.of(random.nextInt(days * hours)) : Periods.NONE;
    if (isOdd()) {
      int day = oddities.nextInt(days);
      breaks = breaks.union(Periods.range(day * hours, (day + 1) * hours));
    }
    week = new Week(names("D", days), names("H", hours), breaks);
    hasCoupling = random.nextInt(4) == 0;
    List<Resource> resources = new ArrayList<>();
    names("T", TEACHERS)
        .forEach(name -> resources.add(new Resource(name, Resource.Kind.TEACHER, few())));
    List.of("A1", "A2", "B")
        .forEach(name -> resources.add(new Resource(name, Resource.Kind.PUPILS, few())));
    List<Group> groups =
        List.of(
            new Group("A", List.of(TEACHERS, TEACHERS + 1), 20, 0),
            new Group("A1", List.of(TEACHERS), 10, 1),
            new Group("A2", List.of(TEACHERS + 1), 10, 1),
            new Group("B", List.of(TEACHERS + 2), 15, 0));
    List<Room> rooms =
        List.of(
            new Room("R0", Room.UNLIMITED, "North", List.of("lab"), few(), List.of()),
            new Room("R1", 15, "South", List.of("lab"), few(), List.of()),
            new Room("R2", 40, random.nextBoolean() ? "North" : "", List.of(), few(), List.of()),
            new Room("V", 40, "", List.of(), Periods.NONE, List.of(List.of(0, 1), List.of(1, 2))));
    List<Lesson> drawn = IntStream.range(0, lessons).mapToObj(i -> lesson(i, groups)).toList();
    bare = new School("Random " + seed, week, resources, groups, rooms, drawn, List.of());
  }

  /** A school small enough for {@link AllTimetables}. */
  public static School tiny(long seed) {
    return of(seed, seed % 3 == 0 ? 3 : 2, seed % 3 == 1 ? 4 : seed % 3 == 0 ? 2 : 3, 4, 3);
  }

  public static School of(long seed, int days, int hours, int lessons, int rules) {
    return new RandomSchools(seed, days, hours, lessons, 40).withRules(rules);
  }

  /** A tiny school that most likely is degenerate in some way. */
  public static School degenerate(long seed) {
    return new RandomSchools(seed, 2, 2, 2, 3).withRules(3);
  }

  private School withRules(int count) {
    return bare.withRules(IntStream.range(0, count).mapToObj(this::rule).toList());
  }

  private boolean isOdd() {
    return oddities.nextInt(rarity) == 0;
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  private Lesson lesson(int index, List<Group> groups) {
    List<Integer> attending = random.nextInt(8) == 0 ? List.of(0, 3) : some(groups.size(), 1);
    boolean coupled = index < 2 && hasCoupling;
    return new Lesson(
        Integer.toString(index + 1),
        "S" + random.nextInt(3),
        random.nextInt(4) == 0 && week.hoursPerDay() > 1 ? 2 : 1,
        coupled ? List.of(index) : some(TEACHERS, random.nextInt(6) == 0 ? random.nextInt(3) : 1),
        attending,
        attending.stream().mapToInt(group -> groups.get(group).size()).sum(),
        random.nextInt(6) == 0 ? List.of("lab") : List.of(),
        random.nextInt(4) == 0 ? List.of("hard") : List.of(),
        coupled ? "c" : "");
  }

  private Rule rule(int index) {
    double weight = random.nextBoolean() ? Rule.HARD : (1 + random.nextInt(6)) / 2.0;
    return new Rule(
        new Rule.Source("rule " + index, index + 1), condition(), weight, random.nextInt(6) == 0);
  }

  private Condition condition() {
    int count = bare.lessons().size();
    List<Integer> drawn = some(count, 1 + random.nextInt(4));
    List<Integer> lessons = isOdd() ? List.of() : drawn;
    return switch (random.nextInt(14)) {
      case 0 -> new Times(lessons, most(), random.nextBoolean());
      case 1, 2 ->
          random.nextInt(8) == 0
              ? new Rooms(lessons, List.of(3), some(3, 2))
              : new Rooms(lessons, some(ROOMS, 1 + random.nextInt(3)));
      case 3 -> new RoomTimes(lessons, random.nextInt(ROOMS), week.all().without(most()));
      case 4, 5, 6 -> pairs(lessons.isEmpty() ? 0 : count);
      case 7, 8, 9, 10 -> load(lessons);
      case 11 -> {
        List<Periods> bins =
            random.nextBoolean() ? week.eachDay() : List.of(most(), few().union(Periods.of(0)));
        int min = random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
        yield new Count(
            lessons, bins, min, Math.max(min, 1) + random.nextInt(2), random.nextBoolean());
      }
      default ->
          new Moves(
              random.nextBoolean() ? some(count, count) : lessons,
              pick(Moves.Place.values()),
              pick(Moves.Measure.values()),
              random.nextInt(3));
    };
  }

  private Pairs pairs(int count) {
    Spacing relation = pick(Spacing.values());
    int amount =
        switch (relation) {
          case MIN_DAYS, MIN_GAP, MIN_GAP_AFTER -> 1 + random.nextInt(2);
          case MAX_DAYS, MAX_GAP -> random.nextInt(2);
          case WITHIN -> 2 + random.nextInt(3);
          default -> 0;
        };
    return random.nextInt(4) == 0
        ? new Pairs(some(count, 1), some(count, 2), relation, amount)
        : Pairs.among(some(count, 2 + random.nextInt(4) / 3), relation, amount);
  }

  private Load load(List<Integer> lessons) {
    int resource = random.nextInt(bare.resources().size() + 1) - 1;
    Limit measure =
        pick(EnumSet.range(Limit.MAX_HOURS_DAILY, Limit.MIN_REST_CIRCULAR).toArray(new Limit[0]));
    int limit =
        switch (measure) {
          case MAX_GAPS, MAX_GAPS_DAILY, MAX_LATE_STARTS -> random.nextInt(2);
          case MAX_DAYS, MIN_DAYS -> 1 + random.nextInt(week.dayCount());
          default -> 1 + random.nextInt(week.hoursPerDay());
        };
    return measure.on(
        week,
        resource == SchoolView.NOBODY || lessons.isEmpty() ? lessons : bare.lessonsOf(resource),
        resource,
        random.nextInt(4) == 0 ? most() : week.all(),
        limit);
  }

  private <T> T pick(T[] options) {
    return options[random.nextInt(options.length)];
  }

  private List<Integer> some(int bound, int count) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, bound).boxed().toList());
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, bound));
  }

  private Periods few() {
    return random.nextInt(3) == 0 ? Periods.of(random.nextInt(week.periodCount())) : Periods.NONE;
  }

  private Periods most() {
    return Periods.of(week.all().stream().filter(period -> random.nextInt(4) > 0));
  }
}
