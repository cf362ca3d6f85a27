package org.gleis.timetabling.search.allocation;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Words;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Tracks;

/**
 * States the choice of teachers: within their loads and their time, and with no more periods in a
 * track than it is long (Marte, "A Global Constraint for Parallelizing the Execution of Task Sets
 * in Non-Preemptive Scheduling", 2001). Sums over both weeks count the periods of a fortnight.
 */
final class TeacherChoice {
  private static final double WEIGHT = 10;

  private final School school;
  private final ChoiceModel model;

  /** For each candidate, the lessons that they have or may get. */
  private final Map<Integer, List<Integer>> lessonsOf = new TreeMap<>();

  TeacherChoice(School school, ChoiceModel model) {
    this.school = school;
    this.model = model;
    for (OpenChoice choice : model.choices) {
      choice
          .options()
          .forEach(
              teacher ->
                  lessonsOf
                      .computeIfAbsent(teacher, key -> new ArrayList<>())
                      .addAll(choice.lessons()));
    }
    lessonsOf.forEach(
        (teacher, lessons) ->
            IntStream.range(0, school.lessons().size())
                .filter(it -> has(teacher, it))
                .forEach(lessons::add));
  }

  private boolean has(int teacher, int lesson) {
    return school.lessons().get(lesson).teachers().contains(teacher);
  }

  void state() {
    Capacity capacity = new Capacity(school, model);
    lessonsOf.forEach(
        (teacher, lessons) -> {
          Resource person = school.resources().get(teacher);
          for (int week : school.weeks()) {
            List<Integer> running =
                lessons.stream().filter(it -> school.lessons().get(it).runsIn(week)).toList();
            capacity.limit(
                person.name() + school.inWeek(week),
                person.unavailable(),
                running,
                (sum, lesson, amount) -> add(sum, teacher, lesson, amount));
          }
          ChoiceModel.Sum load = new ChoiceModel.Sum();
          lessons.forEach(
              it -> add(load, teacher, it, school.lessons().get(it).periodsPerFortnight()));
          // Someone whose own courses pass the load is given no more, which is no fault.
          model.limit(load, load.constant + spareOf(teacher), () -> spareInWords(teacher));
          model.balance(load, WEIGHT / Math.max(1, mostOf(teacher)));
        });
    Tracks.of(school).all().forEach(this::respect);
  }

  private void respect(InferredTrack track) {
    Map<Integer, Integer> periods = track.periodsByLesson(Occupancy.of(school));
    lessonsOf.forEach(
        (teacher, lessons) -> {
          for (int week : school.weeks()) {
            ChoiceModel.Sum sum = new ChoiceModel.Sum();
            lessons.stream()
                .filter(it -> periods.containsKey(it) && school.lessons().get(it).runsIn(week))
                .forEach(it -> add(sum, teacher, it, periods.getOrDefault(it, 0)));
            model.limit(
                sum,
                track.length(),
                () ->
                    "%s%s can teach only %s in the track of %s"
                        .formatted(
                            school.resources().get(teacher).name(),
                            school.inWeek(week),
                            Words.count(track.length(), "period"),
                            new Names(Occupancy.of(school)).phrase(track.pupils())));
          }
        });
  }

  private void add(ChoiceModel.Sum sum, int teacher, int lesson, int amount) {
    if (has(teacher, lesson)) {
      sum.constant += amount;
    } else {
      model.add(sum, lesson, teacher, amount);
    }
  }

  private int mostOf(int teacher) {
    int open = school.week().periodCount() - school.closedTo(teacher).size();
    return (int) (2 * Math.min(open, school.resources().get(teacher).load()));
  }

  private int spareOf(int teacher) {
    return Math.max(
        0,
        mostOf(teacher)
            - periodsOf(
                lessonsOf.getOrDefault(teacher, List.of()).stream()
                    .filter(it -> has(teacher, it))));
  }

  private int periodsOf(Stream<Integer> lessons) {
    return lessons.map(school.lessons()::get).mapToInt(Lesson::periodsPerFortnight).sum();
  }

  private String spareInWords(int teacher) {
    return school.resources().get(teacher).name()
        + " can take "
        + perWeek(spareOf(teacher))
        + " more";
  }

  private static String perWeek(int periods) {
    return periods % 2 == 0 ? Words.count(periods / 2, "period") : periods / 2.0 + " periods";
  }

  /** Teachers who cannot take all the courses that only they may, which a search is slow to see. */
  Optional<Obstacle> shortage() {
    Set<Set<Integer>> pools = new LinkedHashSet<>();
    MutableGraph<Integer> rivals = GraphBuilder.undirected().allowsSelfLoops(true).build();
    for (OpenChoice choice : model.choices) {
      pools.add(new TreeSet<>(choice.options()));
      choice.options().forEach(teacher -> rivals.putEdge(teacher, choice.options().get(0)));
    }
    rivals
        .nodes()
        .forEach(teacher -> pools.add(new TreeSet<>(Graphs.reachableNodes(rivals, teacher))));
    for (Set<Integer> pool : pools) {
      List<Integer> bound =
          model.choices.stream()
              .filter(it -> pool.containsAll(it.options()))
              .flatMap(it -> it.lessons().stream())
              .toList();
      int needed = periodsOf(bound.stream());
      int spare = pool.stream().mapToInt(this::spareOf).sum();
      if (needed > spare) {
        String text =
            "The courses that only %s may take have %s a week, but there is room for only %s."
                .formatted(
                    Names.list(pool.stream().map(it -> school.resources().get(it).name()).toList()),
                    perWeek(needed),
                    perWeek(spare));
        return Optional.of(
            new Obstacle(
                text,
                pool.stream().map(this::spareInWords).toList(),
                "Raise a load, or add a teacher to 'teacher_from'",
                bound));
      }
    }
    return Optional.empty();
  }
}
