package org.gleis.timetabling.search.neighbourhood;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/** Someone who is busy elsewhere in some periods, and so holds no slot of the lessons then. */
record Engaged(List<Integer> lessons, int resource, Periods periods) implements Condition {
  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    for (int lesson : timetable.placed(lessons)) {
      for (int slot = 0; slot < school.slotsOf(lesson).size(); slot++) {
        if (timetable.holder(lesson, slot) == resource) {
          findings.add(
              periods.countIn(timetable.start(lesson), school.lengthOf(lesson)),
              List.of(lesson),
              () ->
                  school.resourceName(resource) + " is busy during " + timetable.describe(lesson));
        }
      }
    }
  }

  @Override
  public String sentence(Words words) {
    return words.resources(List.of(resource)) + " busy on " + words.periods(periods);
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of();
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Engaged(renumbering.apply(lessons), resource, periods));
  }

  @Override
  public void shape(Structure structure) {
    structure.absent(resource, periods);
  }
}
