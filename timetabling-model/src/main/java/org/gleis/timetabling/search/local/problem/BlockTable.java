package org.gleis.timetabling.search.local.problem;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Week;

/** The school's blocks, which are the lessons that start together, and its week as flat arrays. */
public final class BlockTable {
  /** The start of a block that is not placed, and the occupant of a free period. */
  public static final int NONE = -1;

  /**
   * Some lessons, grouped by block.
   *
   * @param blocks the blocks, ascending
   * @param lessons the selected lessons of each
   * @param lengths the length of the longest of those
   */
  public record Selection(int[] blocks, int[][] lessons, int[] lengths) {}

  public final School school;
  public final int periods;
  public final int[] dayOf;

  /** For each period, the number of earlier ones that are no break. */
  public final int[] rankOf;

  public final int count;
  public final int[][] lessonsOf;
  public final int[] blockOf;
  public final int[] length;
  public final int[] lessonLength;

  /** The lessons of the school as it was given that each block stands for. */
  public final int[] size;

  /** For each block, those that it could be joined with, itself among them, or none. */
  public final int[][] siblings;

  /** For each block, those of the courses that a wish wants to run in the same periods. */
  public final int[][] companions;

  BlockTable(School school) {
    this.school = school;
    Week week = school.week();
    periods = week.periodCount();
    dayOf = new int[periods];
    rankOf = new int[periods];
    for (int period = 1; period < periods; period++) {
      dayOf[period] = week.dayOf(period);
      rankOf[period] = rankOf[period - 1] + (week.breaks().contains(period - 1) ? 0 : 1);
    }
    Blocks blocks = new Blocks(school);
    count = blocks.count();
    lessonsOf = new int[count][];
    length = new int[count];
    size = new int[count];
    blockOf = new int[school.lessons().size()];
    lessonLength = new int[blockOf.length];
    for (int block = 0; block < count; block++) {
      lessonsOf[block] = Ints.toArray(blocks.lessons(block));
      for (int lesson : lessonsOf[block]) {
        blockOf[lesson] = block;
        lessonLength[lesson] = school.lengthOf(lesson);
        size[block] += school.courseOf(lesson) == Course.NONE ? 1 : lessonLength[lesson];
        length[block] = Math.max(length[block], lessonLength[lesson]);
      }
    }
    siblings = new int[count][];
    Arrays.fill(siblings, new int[0]);
    for (Course course : school.courses()) {
      if (!course.isSplit()) {
        addSiblings(course);
      }
    }
    companions = new int[count][];
    Arrays.fill(companions, new int[0]);
    Shape.of(school).stream()
        .filter(shape -> !shape.rule().isHard())
        .forEach(shape -> shape.terms(Term.IfLinked.class).forEach(this::addCompanions));
  }

  private void addCompanions(Term.IfLinked link) {
    int[] linked = select(Course.lessonsOf(school.courses(), link.courses())).blocks();
    for (int block : linked) {
      companions[block] = Ints.concat(companions[block], linked);
    }
  }

  private void addSiblings(Course course) {
    int[] singles =
        course.lessons().stream()
            .filter(it -> lessonLength[it] == 1)
            .mapToInt(it -> blockOf[it])
            .toArray();
    for (int block : singles) {
      siblings[block] = singles;
    }
  }

  public Selection select(List<Integer> lessons) {
    long[] keys = new long[lessons.size()];
    for (int i = 0; i < keys.length; i++) {
      int lesson = lessons.get(i);
      keys[i] = (long) blockOf[lesson] << 32 | lesson;
    }
    Arrays.sort(keys);
    int[] blocks = new int[keys.length];
    int[][] grouped = new int[keys.length][];
    int[] lengths = new int[keys.length];
    int found = 0;
    for (int from = 0, to = 0; from < keys.length; from = to, found++) {
      blocks[found] = (int) (keys[from] >> 32);
      while (to < keys.length && keys[to] >> 32 == blocks[found]) {
        to++;
      }
      grouped[found] = new int[to - from];
      for (int i = from; i < to; i++) {
        grouped[found][i - from] = (int) keys[i];
        lengths[found] = Math.max(lengths[found], lessonLength[(int) keys[i]]);
      }
    }
    return new Selection(
        Arrays.copyOf(blocks, found), Arrays.copyOf(grouped, found), Arrays.copyOf(lengths, found));
  }
}
