package org.gleis.timetabling.timetable;

import java.util.List;
import java.util.function.IntFunction;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.TimetableView;

/** Shows placements to the definitions of rules. */
public record PlacementView(School school, IntFunction<Placement> placements)
    implements TimetableView {
  @Override
  public int start(int lesson) {
    return placements.apply(lesson).start();
  }

  @Override
  public int room(int lesson) {
    return placements.apply(lesson).room();
  }

  @Override
  public List<Integer> realRooms(int lesson) {
    return placements.apply(lesson).parts();
  }

  @Override
  public int holder(int lesson, int slot) {
    return placements.apply(lesson).holder(school.courses().get(school.courseOf(lesson)), slot);
  }

  @Override
  public boolean continues(int lesson) {
    return placements.apply(lesson).continues();
  }
}
