package org.gleis.timetabling.search.allocation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;

/** The choices of one kind, in a school that has made those of the kinds before it. */
final class Stage {
  private final OpenChoice.Kind kind;

  /** Where its choices stand among all of the school's. */
  final int[] indices;

  final ChoiceModel model;

  /** The lessons are those of {@code school}, and the rules of {@code relaxed}. */
  Stage(OpenChoice.Kind kind, School school, School relaxed) {
    this.kind = kind;
    List<OpenChoice> all = school.openChoices();
    indices = IntStream.range(0, all.size()).filter(it -> all.get(it).kind() == kind).toArray();
    model = new ChoiceModel(IntStream.of(indices).mapToObj(all::get).toList());
    switch (kind) {
      case DOUBLES -> preferFewDoubles(school.folded());
      case WEEK -> WeekChoice.state(relaxed, model);
      case TEACHER -> new TeacherChoice(relaxed, model).state();
    }
  }

  /** Singles are easier to place, but two on one day are worse than a double. */
  private void preferFewDoubles(School school) {
    for (int index = 0; index < indices.length; index++) {
      OpenChoice choice = model.choices.get(index);
      int wanted = 0;
      Periods open = school.week().all();
      for (int lesson : choice.lessons()) {
        for (int person : school.resourcesOf(lesson)) {
          open = open.without(school.closedTo(person));
        }
      }
      int days = (int) open.stream().map(school.week()::wholeDayOf).distinct().count();
      for (List<Integer> course : choice.courses()) {
        wanted = Math.max(wanted, course.stream().mapToInt(school::lengthOf).sum() - days);
      }
      for (int option = 0; option < choice.options().size(); option++) {
        model.costs[index][option] = Math.abs(choice.options().get(option) - wanted);
      }
    }
  }

  Optional<Obstacle> obstacleIn(ChoiceSearch search) {
    return kind == OpenChoice.Kind.WEEK
        ? search.obstacle(
            "No choice of weeks for the fortnightly lessons keeps these limits.",
            "Open more periods, or drop a lesson")
        : search.obstacle(
            "No choice of teachers keeps these limits.",
            "Raise a load, open more periods, or add a teacher to 'teacher_from'");
  }
}
