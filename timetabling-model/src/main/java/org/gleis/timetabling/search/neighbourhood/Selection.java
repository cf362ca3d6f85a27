package org.gleis.timetabling.search.neighbourhood;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Tracks;

/** Chooses the lessons of one neighbourhood, outwards from some that are in trouble. */
final class Selection {
  /** The shapes of neighbourhoods. */
  enum Kind {
    /** The whole weeks of classes that share teachers, and of the other classes of their tracks. */
    CLASSES,
    /** The whole weeks of teachers who share classes. */
    TEACHERS,
    /** The lessons of teachers, classes and rooms, as they come. */
    AROUND,
    /** The same on two days only, which reaches many more of them. */
    TWO_DAYS,
    THREE_DAYS,
    /** Around the lessons of a part that the lower bound has solved more cheaply. */
    CORE
  }

  private static final int STEPS_PER_LESSON = 4;

  private final School school;
  private final Timetable base;
  private final SplittableRandom random;
  private final Kind kind;
  private final int size;
  private final BitSet days = new BitSet();
  private final BitSet freed = new BitSet();
  private final List<Integer> reached = new ArrayList<>();

  private Selection(School school, Timetable base, Kind kind, int size, SplittableRandom random) {
    this.school = school;
    this.base = base;
    this.kind = kind;
    this.size = size;
    this.random = random;
  }

  /** About {@code size} lessons, or fewer if no more are linked to the trouble. */
  static BitSet around(
      List<Integer> trouble,
      School school,
      Timetable base,
      Kind kind,
      int size,
      SplittableRandom random) {
    Selection selection = new Selection(school, base, kind, size, random);
    selection.chooseDays(trouble);
    selection.grow(trouble);
    return selection.freed;
  }

  private void chooseDays(List<Integer> trouble) {
    Week week = school.week();
    int count = kind == Kind.TWO_DAYS ? 2 : kind == Kind.THREE_DAYS ? 3 : week.dayCount();
    int start = base.startOf(any(trouble));
    if (start >= 0) {
      days.set(week.dayOf(start));
    }
    while (days.cardinality() < Math.min(count, week.dayCount())) {
      days.set(random.nextInt(week.dayCount()));
    }
  }

  private void grow(List<Integer> trouble) {
    // A rule on hundreds of lessons may blame them all.
    int first = random.nextInt(trouble.size());
    for (int i = 0; i < trouble.size() && reached.size() < size; i++) {
      free(List.of(trouble.get((first + i) % trouble.size())));
    }
    for (int step = 0; step < STEPS_PER_LESSON * size && reached.size() < size; step++) {
      // The lessons that were reached first are the nearest, and are drawn most often.
      int from = reached.get(random.nextInt(1 + random.nextInt(reached.size())));
      switch (kind) {
        case CLASSES -> anyOf(from, Resource.Kind.PUPILS, step).ifPresent(this::freeWithTrack);
        case TEACHERS ->
            anyOf(from, Resource.Kind.TEACHER, step).map(school::lessonsOf).ifPresent(this::free);
        default -> free(rivalsOf(from));
      }
    }
  }

  /** At first one of the lesson's own people, and later also one of a rival's. */
  private Optional<Integer> anyOf(int lesson, Resource.Kind wanted, int step) {
    List<Integer> people =
        school.resourcesOf(step == 0 ? lesson : any(rivalsOf(lesson))).stream()
            .filter(it -> school.resources().get(it).kind() == wanted)
            .toList();
    return people.isEmpty() ? Optional.empty() : Optional.of(any(people));
  }

  /** The rails of a track run side by side, so one cannot change its periods without the others. */
  private void freeWithTrack(int pupils) {
    free(school.lessonsOf(pupils));
    for (InferredTrack track : Tracks.of(school).all()) {
      if (track.rails().stream().anyMatch(rail -> rail.pupils().contains(pupils))) {
        for (InferredTrack.Rail rail : track.rails()) {
          if (reached.size() < size) {
            free(school.lessonsOf(rail.pupils().get(0)));
          }
        }
        return;
      }
    }
  }

  /** The lessons of one of a lesson's teachers, classes or possible rooms, itself among them. */
  private List<Integer> rivalsOf(int lesson) {
    List<List<Integer>> ways = new ArrayList<>();
    List<Integer> people = new ArrayList<>(school.certainResourcesOf(lesson));
    school.slotsOf(lesson).stream()
        .filter(slot -> !slot.candidates().isEmpty())
        .forEach(slot -> people.add(any(slot.candidates())));
    // By kind, since a class with many subgroups would hide its one teacher.
    for (Resource.Kind sort : Resource.Kind.values()) {
      List<Integer> alike =
          people.stream().filter(it -> school.resources().get(it).kind() == sort).toList();
      if (!alike.isEmpty()) {
        ways.add(alike);
      }
    }
    List<Integer> rooms = Choices.of(school).get(lesson).rooms();
    if (!rooms.isEmpty() && random.nextInt(ways.size() + 1) == 0) {
      int room = any(rooms);
      return IntStream.range(0, school.lessons().size())
          .filter(it -> it == lesson || base.of(it).uses(room))
          .boxed()
          .toList();
    } else if (ways.isEmpty()) {
      return List.of(random.nextInt(school.lessons().size()), lesson);
    }
    int who = any(any(ways));
    return school.possibleLessonsOf(who).stream()
        .filter(
            it ->
                it == lesson
                    || school.certainResourcesOf(it).contains(who)
                    || base.of(it).staff().contains(who))
        .toList();
  }

  private void free(List<Integer> lessons) {
    for (int lesson : lessons) {
      int start = base.startOf(lesson);
      if (!freed.get(lesson) && (start < 0 || days.get(school.week().dayOf(start)))) {
        freed.set(lesson);
        reached.add(lesson);
      }
    }
  }

  private <T> T any(List<T> some) {
    return some.get(random.nextInt(some.size()));
  }
}
