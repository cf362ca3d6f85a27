package org.gleis.timetabling.rule.quota;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;
import org.jspecify.annotations.Nullable;

/**
 * An upper limit on what lessons bring to each place in each part of the week. Each one too many
 * deviates. A room that is made of others counts as itself.
 *
 * @param lessons the lessons looked at
 * @param resource whose lessons they are, or {@link SchoolView#NOBODY}
 * @param measure what is limited
 * @param limit the limit
 * @param parts the sets of periods; a lesson counts in each that it touches
 * @param rooms the rooms in each of which the limit holds. If there are none, it holds in every
 *     room or building for a measure that names those, and else regardless of rooms.
 * @param kinds for {@link Measure#KINDS}, the lessons of each kind
 */
public record Quota(
    List<Integer> lessons,
    int resource,
    Measure measure,
    int limit,
    List<Periods> parts,
    List<Integer> rooms,
    List<List<Integer>> kinds)
    implements Condition {
  /** What is limited. */
  public enum Measure {
    /** The lessons in a room. */
    LESSONS_PER_ROOM("lesson"),
    /** The different rooms of a building, where one of those is among the quota's rooms. */
    ROOMS_PER_BUILDING("room"),
    /** The pupils of the lessons. */
    PUPILS("pupil"),
    /** The different kinds of lessons. */
    KINDS("kind"),
    /** The parts that are touched. A lesson that touches several deviates by one more. */
    TIME_SETS("time set");

    private final String noun;

    Measure(String noun) {
      this.noun = noun;
    }

    String key() {
      return "max_" + name().toLowerCase(Locale.ROOT);
    }

    boolean isOnRooms() {
      return this == LESSONS_PER_ROOM || this == ROOMS_PER_BUILDING;
    }
  }

  /** Where the limit holds: a place, and the index of a part or else {@link #ALL_PARTS}. */
  record Cell(String place, int part) {}

  static final int ALL_PARTS = -1;

  public Quota {
    lessons = List.copyOf(lessons);
    parts = List.copyOf(parts);
    rooms = List.copyOf(rooms);
    kinds = kinds.stream().map(List::copyOf).toList();
  }

  boolean mindsRooms() {
    return measure.isOnRooms() || !rooms.isEmpty();
  }

  /** The name of the place at which a lesson in this room counts, or null if it does not. */
  @Nullable String placeOf(int room, SchoolView school) {
    if (!mindsRooms()) {
      return "";
    } else if (room == SchoolView.NO_ROOM) {
      return null;
    } else if (measure == Measure.ROOMS_PER_BUILDING) {
      return school.buildingOf(room).isEmpty() ? null : school.buildingOf(room);
    }
    return binds(room) ? school.roomName(room) : null;
  }

  /** Whether a lesson in this room puts its place under the limit. */
  boolean binds(int room) {
    return rooms.isEmpty() || rooms.contains(room);
  }

  int[] partsTouched(int start, int length) {
    return IntStream.range(0, parts.size())
        .filter(part -> parts.get(part).countIn(start, length) > 0)
        .toArray();
  }

  int[] kindsOf(int lesson) {
    return IntStream.range(0, kinds.size())
        .filter(kind -> kinds.get(kind).contains(lesson))
        .toArray();
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    Map<Cell, List<Integer>> cells = new LinkedHashMap<>();
    for (int lesson : timetable.placed(lessons)) {
      String place = placeOf(timetable.room(lesson), school);
      if (place == null) {
        continue;
      }
      int[] touched = partsTouched(timetable.start(lesson), school.lengthOf(lesson));
      if (measure == Measure.TIME_SETS && touched.length > 0) {
        findings.add(
            Math.min(1, touched.length - 1),
            List.of(lesson),
            () -> timetable.describe(lesson) + " reaches into two of the rule's time sets");
        touched = new int[] {ALL_PARTS};
      }
      for (int part : touched) {
        cells.computeIfAbsent(new Cell(place, part), cell -> new ArrayList<>()).add(lesson);
      }
    }
    cells.forEach(
        (cell, inside) -> {
          if (inside.stream().anyMatch(lesson -> binds(timetable.room(lesson)))) {
            int figure = figure(inside, timetable);
            findings.add(figure - limit, inside, () -> complaint(cell, inside, figure, school));
          }
        });
  }

  private int figure(List<Integer> inside, TimetableView timetable) {
    SchoolView school = timetable.school();
    IntStream each = inside.stream().mapToInt(lesson -> lesson);
    long figure =
        switch (measure) {
          case LESSONS_PER_ROOM -> inside.size();
          case ROOMS_PER_BUILDING -> each.map(timetable::room).distinct().count();
          case PUPILS -> each.mapToLong(school::pupilsOf).sum();
          case KINDS -> each.flatMap(lesson -> IntStream.of(kindsOf(lesson))).distinct().count();
          case TIME_SETS ->
              each.flatMap(
                      it -> IntStream.of(partsTouched(timetable.start(it), school.lengthOf(it))))
                  .distinct()
                  .count();
        };
    return (int) Math.min(figure, Integer.MAX_VALUE);
  }

  private String complaint(Cell cell, List<Integer> inside, int figure, SchoolView school) {
    boolean always = cell.part == ALL_PARTS || parts.get(cell.part).equals(school.week().all());
    return (resource == SchoolView.NOBODY
            ? school.describe(inside.get(0)) + " and the lessons with it have "
            : school.resourceName(resource) + " has ")
        + Words.count(figure, measure.noun)
        + (cell.place.isEmpty() ? "" : " in " + cell.place)
        + (always ? "" : " on " + school.week().nameOf(parts.get(cell.part)))
        + ", not at most "
        + limit;
  }

  @Override
  public String sentence(Words words) {
    String where =
        measure == Measure.ROOMS_PER_BUILDING
            ? " of a building" + (rooms.isEmpty() ? "" : " with " + words.rooms(rooms))
            : !rooms.isEmpty()
                ? " in " + (rooms.size() > 1 ? "each of " : "") + words.rooms(rooms)
                : mindsRooms() ? " in a room" : "";
    String when =
        measure == Measure.TIME_SETS
            ? " out of " + parts.size()
            : parts.size() == 1
                ? " on " + words.periods(parts.get(0))
                : " in each of " + Words.count(parts.size(), "time set");
    return "at most "
        + Words.count(limit, measure.noun)
        + (parts.equals(List.of(words.school().week().all())) ? "" : when)
        + where
        + " for "
        + (resource == SchoolView.NOBODY ? words.ids(lessons) : words.resources(List.of(resource)));
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    Map<String, Object> keys = new LinkedHashMap<>();
    Optional<Partition> by = school.week().partitionOf(parts);
    Periods covered = parts.stream().reduce(Periods.NONE, Periods::union);
    if (measure == Measure.KINDS && by.isPresent()) {
      keys.putAll(by.get().addTo(Map.of(QuotaFamily.KINDS_PER_DAY, limit)));
    } else if (measure == Measure.PUPILS
        && parts.equals(covered.stream().mapToObj(Periods::of).toList())) {
      keys.putAll(Map.of(QuotaFamily.PUPILS_AT_ONCE, limit, "within", covered));
    } else {
      keys.put(measure.key(), limit);
      if (!parts.equals(List.of(school.week().all()))) {
        keys.put("in_each", parts);
      }
    }
    if (!rooms.isEmpty()) {
      keys.put("in_rooms", rooms.stream().map(school::roomName).toList());
    }
    if (measure == Measure.KINDS) {
      keys.put("kinds", kinds.stream().map(kind -> Statement.selecting(kind, school)).toList());
    }
    return keys;
  }

  @Override
  public Set<Trait> traits() {
    Set<Trait> traits = EnumSet.of(Trait.MONOTONE);
    if (!mindsRooms()) {
      traits.add(Trait.IGNORES_ROOMS);
    }
    if (measure != Measure.KINDS && measure != Measure.PUPILS) {
      traits.add(Trait.SYMMETRIC);
    }
    return traits;
  }

  @Override
  public Object meaning(SchoolView school) {
    return List.of(lessons, measure, limit, parts, rooms, kinds);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    List<List<Integer>> renumbered = kinds.stream().map(renumbering).toList();
    return Optional.of(
        new Quota(renumbering.apply(lessons), resource, measure, limit, parts, rooms, renumbered));
  }

  @Override
  public void shape(Structure structure) {
    structure.watch(lessons, members -> new QuotaWatcher(this, members));
  }

  @Override
  public boolean encode(Encoding encoding) {
    new QuotaEncoder(this, encoding).post();
    return true;
  }
}
