package org.gleis.timetabling.search.local.watch;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staff;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;

/** Shows some blocks to a family's watcher as its members. */
record BlockMembers(
    Problem problem,
    ResourceChoices choices,
    BlockTable.Selection selection,
    boolean isHard,
    List<Members.Part> parts,
    Map<Object, Object> known)
    implements Members {
  @Override
  public SchoolView school() {
    return problem.blocks.school;
  }

  @Override
  public int size() {
    return selection.blocks().length;
  }

  @Override
  public List<Integer> lessonsOf(int member) {
    return Collections.unmodifiableList(Ints.asList(selection.lessons()[member]));
  }

  @Override
  public int lengthOf(int member) {
    return selection.lengths()[member];
  }

  @Override
  public Periods startsOf(int member) {
    return problem.starts.setOf(selection.blocks()[member]);
  }

  @Override
  public List<Integer> options(int lesson, int slot) {
    School school = problem.blocks.school;
    return slot == Watcher.ROOM
        ? Choices.of(school).get(lesson).rooms()
        : Staff.of(school).of(school.courseOf(lesson), slot).holders();
  }

  @Override
  public IntSupplier choice(int lesson, int slot) {
    ResourceSlot open = problem.slots.find(lesson, slot);
    if (open != null) {
      return () -> choices.value(open);
    }
    int always = slot == Watcher.ROOM ? Room.NONE : school().slotsOf(lesson).get(slot).resource();
    return () -> always;
  }

  @Override
  public <T> T shared(Class<T> type, Object key, Supplier<T> maker) {
    Object found = known.get(key);
    if (found == null) {
      found = maker.get();
      known.put(key, found);
    }
    return type.cast(found);
  }
}
