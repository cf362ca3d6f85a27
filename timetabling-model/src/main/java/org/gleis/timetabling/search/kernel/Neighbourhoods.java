package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gleis.kernel.Literal;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.SchoolModel.Purpose;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** Searches parts of timetables again and again on one model, which the first search builds. */
public final class Neighbourhoods {
  private final School school;
  private final Blocks blocks;
  private final Effort effort;
  private final boolean optimise;
  private final BooleanSupplier stop;
  private @Nullable ModelSearch search;

  /**
   * The effort's time runs from now on, for all searches together.
   *
   * @param optimise whether to lower the soft cost. If not, a lesson that needs no room gets none.
   */
  public Neighbourhoods(School school, Effort effort, boolean optimise) {
    this.school = school;
    this.effort = effort;
    this.optimise = optimise;
    blocks = new Blocks(school);
    stop = effort.start();
  }

  /**
   * Completes a timetable, moving only the blocks that have a freed or an unplaced lesson. {@code
   * IMPOSSIBLE} and {@code OPTIMAL} speak of this neighbourhood alone.
   *
   * @param base if it is valid, the result is no worse
   * @param freed the lessons that may move
   * @param deadEnds the number of the dead end at which to give up
   */
  public Attempt solve(Timetable base, BitSet freed, long deadEnds) {
    Incumbent incumbent = new Incumbent(school, base, improved -> {});
    try {
      if (search == null) {
        Purpose purpose = optimise ? Purpose.OPTIMISE : Purpose.SATISFY;
        search =
            new ModelSearch(
                new SchoolModel(school, purpose, effort.tracks(), false, stop), effort, optimise);
      }
    } catch (Logic.Stopped stopped) {
      return KernelSearch.notBegun(school, incumbent.best(), effort);
    }
    List<Literal> pins = new ArrayList<>();
    BitSet pinned = new BitSet();
    for (int block = 0; block < blocks.count(); block++) {
      if (blocks.lessons(block).stream()
          .allMatch(lesson -> base.of(lesson).isPlaced() && !freed.get(lesson))) {
        for (int lesson : blocks.lessons(block)) {
          pins.addAll(search.pin(lesson, base.of(lesson)));
          pinned.set(lesson);
        }
      }
    }
    for (int lesson = pinned.nextSetBit(1); lesson > 0; lesson = pinned.nextSetBit(lesson + 1)) {
      if (pinned.get(lesson - 1)) {
        search.pinJoin(lesson, base.of(lesson)).ifPresent(pins::add);
      }
    }
    search.hint(base);
    return search.search(pins, incumbent, deadEnds, stop);
  }
}
