package org.gleis.timetabling.search.part;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/** What some lessons add to a term that {@linkplain #isByLesson judges each by itself}. */
public record LessonTerm(Term term, List<Integer> lessons) implements Condition {
  public static boolean isByLesson(Term term) {
    return term instanceof Term.Starts
        || (term instanceof Term.InRooms wanted && wanted.realRooms().isEmpty());
  }

  public static LessonTerm of(Term term) {
    return new LessonTerm(
        term, term instanceof Term.Starts it ? it.lessons() : ((Term.InRooms) term).lessons());
  }

  public int deviation(int start, int length, int room) {
    if (term instanceof Term.Starts starts) {
      return starts.deviation().applyAsInt(start, length);
    }
    return ((Term.InRooms) term).rooms().contains(room) ? 0 : 1;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    for (int lesson : timetable.placed(lessons)) {
      findings.add(
          deviation(
              timetable.start(lesson), timetable.school().lengthOf(lesson), timetable.room(lesson)),
          List.of(lesson),
          () -> timetable.describe(lesson) + " is not where it is wanted");
    }
  }

  @Override
  public String sentence(Words words) {
    return words.ids(lessons) + " where they are wanted";
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SYMMETRIC);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new LessonTerm(term, renumbering.apply(lessons)));
  }

  @Override
  public void shape(Structure structure) {
    if (term instanceof Term.Starts starts) {
      structure.starts(lessons, starts.deviation());
    } else {
      structure.rooms(lessons, ((Term.InRooms) term).rooms(), List.of());
    }
  }
}
