package org.gleis.timetabling.format.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Fits the entries of a timetable file, from YAML or from a table, to a school's lessons. */
public final class TimetableEntries {
  /** What an entry may hold. Its id, time and rooms bind, and whatever the school left open. */
  public static final List<String> KEYS =
      List.of(
          "id",
          "day",
          "period",
          "length",
          "class",
          "subject",
          "teacher",
          "room",
          "real_rooms",
          "week");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  private final School school;
  private final NameIndex days;
  private final NameIndex hours;
  private final NameIndex rooms;
  private final NameIndex ids;
  private final List<Placement> placements;

  private TimetableEntries(School school) {
    this.school = school;
    days = NameIndex.of("day", school.week().days());
    hours = NameIndex.of("period", school.week().hours());
    rooms = NameIndex.of("room", school.rooms().stream().map(Room::name).toList());
    ids = NameIndex.of("lesson", school.lessons().stream().map(Lesson::id).toList());
    placements = new ArrayList<>(Collections.nCopies(school.lessons().size(), Placement.UNPLACED));
  }

  /**
   * The timetable of this very school: an unknown name or a repeated lesson is an error.
   *
   * @param warnings hears of values that differ from the school's, and so do not count
   */
  public static Timetable exact(School open, List<Node> entries, Consumer<String> warnings) {
    School school = ChosenInEntries.apply(open, entries, true);
    TimetableEntries reader = new TimetableEntries(school);
    BitSet seen = new BitSet();
    for (Node entry : entries) {
      entry.allow(KEYS);
      int lesson = reader.ids.indexOf(entry.get("id"));
      if (seen.get(lesson)) {
        throw entry.error("the lesson '" + entry.get("id").text() + "' is listed twice");
      }
      seen.set(lesson);
      reader.placements.set(lesson, reader.placement(entry));
      warnOfEdits(entry, describe(school, lesson, Placement.UNPLACED), warnings);
    }
    return new Timetable(reader.placements, school.allocation());
  }

  private static void warnOfEdits(Node entry, Node lesson, Consumer<String> warnings) {
    for (String key : List.of("length", "class", "subject", "teacher", "week")) {
      if (entry.has(key) && !words(entry, key).equals(words(lesson, key))) {
        warnings.accept(
            entry.remark(
                "the %s '%s' does not count: the lesson %s has '%s', which only the school's file can change"
                    .formatted(
                        key,
                        String.join("; ", entry.textsOf(key)),
                        lesson.get("id").text(),
                        String.join("; ", lesson.textsOf(key)))));
      }
    }
  }

  /** Names are compared by their words, since a table divides one that holds a separator. */
  private static Set<String> words(Node entry, String key) {
    return entry.textsOf(key).stream()
        .map(text -> NameIndex.look(text).replaceFirst("(?<=\\d)[.,]0+$", ""))
        .flatMap(BETWEEN_WORDS::splitAsStream)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toSet());
  }

  /**
   * The timetable of an earlier state of the school. Each lesson takes the entry most like it, so
   * that a lesson is found again even if an edit has shifted its id. What fits nothing is dropped.
   */
  public static Timetable earlier(School undecided, List<Node> entries) {
    School school = ChosenInEntries.apply(undecided, entries, false);
    TimetableEntries reader = new TimetableEntries(school);
    Map<Integer, Node> open = new LinkedHashMap<>();
    IntStream.range(0, school.lessons().size())
        .forEach(lesson -> open.put(lesson, describe(school, lesson, Placement.UNPLACED)));
    Set<Node> unused = new LinkedHashSet<>(entries);
    entries.forEach(entry -> entry.allow(KEYS));
    for (List<String> keys :
        List.of(
            List.of("id", "class", "subject", "teacher", "length"),
            List.of("class", "subject", "teacher", "length"),
            List.of("id", "length"),
            List.of("class", "subject", "length"),
            List.of("id"))) {
      Map<List<Set<String>>, Deque<Node>> alike = new HashMap<>();
      unused.forEach(
          entry ->
              alike.computeIfAbsent(valuesOf(entry, keys), key -> new ArrayDeque<>()).add(entry));
      for (int lesson : List.copyOf(open.keySet())) {
        Deque<Node> found = alike.get(valuesOf(requireNonNull(open.get(lesson)), keys));
        if (found != null && !found.isEmpty()) {
          Node entry = found.remove();
          unused.remove(entry);
          open.remove(lesson);
          reader.placements.set(lesson, reader.placementIfKnown(entry));
        }
      }
    }
    return new Timetable(reader.placements, school.allocation());
  }

  private static List<Set<String>> valuesOf(Node entry, List<String> keys) {
    return keys.stream().map(key -> Set.copyOf(entry.textsOf(key))).toList();
  }

  private Placement placement(Node entry) {
    if (!entry.has("day") && !entry.has("period")) {
      return Placement.UNPLACED;
    }
    int room = entry.has("room") ? rooms.indexOf(entry.get("room")) : Room.NONE;
    return new Placement(start(entry), room, rooms.indicesOf(entry.all("real_rooms")));
  }

  private int start(Node entry) {
    return school.week().period(days.indexOf(entry.get("day")), hours.indexOf(entry.get("period")));
  }

  private Placement placementIfKnown(Node entry) {
    if (!entry.has("day")
        || !days.contains(entry.get("day").text())
        || !hours.contains(entry.get("period").text())) {
      return Placement.UNPLACED;
    }
    boolean roomsRemain =
        Stream.of("room", "real_rooms")
            .flatMap(key -> entry.textsOf(key).stream())
            .allMatch(rooms::contains);
    return roomsRemain ? placement(entry) : new Placement(start(entry), Room.NONE);
  }

  /** The entry for one lesson. */
  static Node describe(School school, int index, Placement placement) {
    Lesson lesson = school.lessons().get(index);
    Week week = school.week();
    Node entry = Node.map();
    entry.put("id", lesson.id());
    if (placement.isPlaced()) {
      entry.put("day", week.days().get(week.dayOf(placement.start())));
      entry.put("period", week.hours().get(week.hourOf(placement.start())));
    }
    if (lesson.week() >= 0) {
      entry.put("week", week.cycle().get(lesson.week()));
    }
    entry.put("length", lesson.length());
    entry.put(
        "class",
        Node.oneOrMany(lesson.groups().stream().map(g -> school.groups().get(g).name()).toList()));
    entry.put("subject", lesson.subject());
    entry.put(
        "teacher",
        Node.oneOrMany(
            lesson.teachers().stream().map(t -> school.resources().get(t).name()).toList()));
    if (placement.isPlaced() && placement.room() != Room.NONE) {
      entry.put("room", school.rooms().get(placement.room()).name());
    }
    if (placement.isPlaced() && !placement.parts().isEmpty()) {
      entry.put("real_rooms", SchoolWriter.roomNames(school, placement.parts()));
    }
    return entry;
  }
}
