package org.gleis.timetabling.format.untis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Entry;
import org.gleis.timetabling.format.imported.Runs;

/**
 * How a coupling's periods make lessons: blocks of one length, and single periods.
 *
 * @param least the fewest blocks
 * @param most the most, which is more only if they are doubles
 */
record Split(int periods, int length, int least, int most) {
  /**
   * The split that the lesson list states, or else that of the school's timetable.
   *
   * @param held the coupling's single periods in that timetable
   */
  static Split of(
      Coupling coupling, boolean subjectWantsDoubles, List<Block> held, Consumer<String> warnings) {
    int periods = coupling.periods();
    int block = Math.min(periods, coupling.rowWith(30).count(30, "the size of a block"));
    int length = Math.max(2, block);
    int fitting = periods / length;
    int found = join(held, Collections.nCopies(fitting, length)).size();
    int shown = blocksInOnePlace(held, fitting, length);
    Row lower = coupling.rowWith(28);
    Row upper = coupling.rowWith(29);
    int least = shown;
    int most = shown;
    if (block > 2) {
      least = 1;
      most = 1;
    } else if (!lower.text(28).isEmpty() || !upper.text(29).isEmpty()) {
      least = Math.min(fitting, lower.count(28, "the least doubles"));
      most = Math.max(least, Math.min(fitting, upper.count(29, "the most doubles")));
    } else if (subjectWantsDoubles || block == 2) {
      least = fitting;
      most = fitting;
    }
    if (held.size() == periods && found < least) {
      warnings.accept(
          coupling
              .first()
              .remark(
                  "lesson %s asks for %s blocks of %s periods, but its timetable has %s, which is therefore allowed"
                      .formatted(coupling.number(), least, length, found)));
      return new Split(periods, length, found, length == 2 ? most : found);
    }
    return new Split(periods, length, least, most);
  }

  private List<Integer> lengths(int blocks) {
    List<Integer> lengths = new ArrayList<>(Collections.nCopies(blocks, length));
    lengths.addAll(Collections.nCopies(periods - blocks * length, 1));
    return lengths;
  }

  /** Joins single periods into lessons, with as many blocks as are allowed. */
  List<Block> join(List<Block> single) {
    return join(single, lengths(Math.max(least, blocksInOnePlace(single, most, length))));
  }

  /** Periods in a row are better kept as single lessons if they change their room. */
  private static int blocksInOnePlace(List<Block> single, int most, int length) {
    return (int)
        join(single, Collections.nCopies(most, length)).stream()
            .filter(block -> single.containsAll(block.periods()))
            .count();
  }

  private static List<Block> join(List<Block> single, List<Integer> lengths) {
    return Runs.join(single, lengths, hour -> false);
  }

  /** The split that these lessons have. */
  Split fixedAt(List<Block> lessons) {
    int blocks = (int) lessons.stream().filter(lesson -> lesson.length() > 1).count();
    return new Split(periods, length, blocks, blocks);
  }

  void stateIn(Entry course) {
    if (least == most) {
      course.with("split", lengths(least));
    } else {
      course.with("periods", periods).with("doubles", least + "-" + most);
    }
  }
}
