package org.gleis.timetabling.search.local.watch;

import com.google.common.math.LongMath;
import java.util.List;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Costs;
import org.gleis.timetabling.spi.Course;

/**
 * Chooses the meetings of one course for the periods that its lessons have. The search moves single
 * periods, and neighbours with the same staff are joined wherever that suits the course's rules.
 */
final class MeetingJoiner {
  /** Up to this many joints are tried in every combination, and more one at a time. */
  private static final int MOST_COMBINED = 5;

  /** The cost of one unit of the soft value. */
  final long softStep;

  /** The length of each of the course's lessons. */
  final int[] lengths;

  private final BlockTable blocks;
  private final boolean isSplit;
  private final MeetingMeasure[] measures;
  private final long[] stepsOf;
  private final MeetingList[] measured;
  private final int longest;

  /** The placed lessons of the last call, as positions in the course, by start. */
  private final int[] order;

  /** For each of those, whether it continues the one before. */
  private final boolean[] joined;

  private final int[] joints;
  private int placed;
  private int jointCount;

  /** {@code rules} concern the meetings of this course alone. */
  MeetingJoiner(BlockTable blocks, Course course, List<Shape> rules) {
    this.blocks = blocks;
    isSplit = course.isSplit();
    int count = course.lessons().size();
    lengths = course.lessons().stream().mapToInt(lesson -> blocks.lessonLength[lesson]).toArray();
    order = new int[count];
    joined = new boolean[count];
    joints = new int[count];
    measured = new MeetingList[] {new MeetingList(count)};
    measures = rules.stream().map(MeetingMeasure::new).toArray(MeetingMeasure[]::new);
    softStep =
        Math.max(
            1,
            rules.stream()
                .mapToLong(shape -> Costs.perUnit(shape.rule()))
                .reduce(0, LongMath::gcd));
    stepsOf = rules.stream().mapToLong(shape -> Costs.perUnit(shape.rule()) / softStep).toArray();
    longest =
        rules.stream()
            .flatMap(shape -> shape.terms(Term.MeetingLengths.class).stream())
            .mapToInt(Term.MeetingLengths::longest)
            .min()
            .orElse(Integer.MAX_VALUE);
  }

  static long hardValue(long score) {
    return score >> 32;
  }

  static long softValue(long score) {
    return (int) score;
  }

  /**
   * Chooses for lessons at these starts, whose staff is the same where {@code staff} is.
   *
   * @return the {@link #hardValue} and the {@link #softValue} of the course's rules
   */
  long join(int[] at, long[] staff, MeetingList into) {
    sort(at, staff);
    jointCount = 0;
    for (int i = 1, run = 1; i < placed && !isSplit; i++) {
      int from = at[order[i - 1]];
      int to = at[order[i]];
      boolean possible =
          blocks.rankOf[to] == blocks.rankOf[from] + 1
              && lengths[order[i]] + lengths[order[i - 1]] == 2
              && staff[order[i]] == staff[order[i - 1]];
      joined[i] = possible && run < longest && blocks.dayOf[from] == blocks.dayOf[to];
      run = joined[i] ? run + 1 : 1;
      if (possible) {
        joints[jointCount++] = i;
      }
    }
    measured[0] = into;
    long score = score(at);
    if (score == 0 || jointCount == 0) {
      return score;
    } else if (jointCount <= MOST_COMBINED) {
      combine(at, score);
    } else {
      climb(at, score);
    }
    return score(at);
  }

  int placed() {
    return placed;
  }

  int positionAt(int rank) {
    return order[rank];
  }

  boolean isJoined(int rank) {
    return joined[rank];
  }

  private void sort(int[] at, long[] staff) {
    placed = 0;
    for (int position = 0; position < at.length; position++) {
      if (at[position] >= 0) {
        int i = placed++;
        for (; i > 0 && follows(order[i - 1], position, at, staff); i--) {
          order[i] = order[i - 1];
        }
        order[i] = position;
      }
    }
  }

  private static boolean follows(int one, int other, int[] at, long[] staff) {
    return at[one] > at[other] || (at[one] == at[other] && staff[one] > staff[other]);
  }

  private void combine(int[] at, long first) {
    long best = first;
    int bestFlips = 0;
    int flips = 0;
    // A Gray code reaches every combination by single flips.
    for (int step = 1; step < 1 << jointCount && best > 0; step++) {
      int joint = Integer.numberOfTrailingZeros(step);
      flip(joint);
      flips ^= 1 << joint;
      long score = score(at);
      if (score < best) {
        best = score;
        bestFlips = flips;
      }
    }
    for (int left = flips ^ bestFlips; left != 0; left &= left - 1) {
      flip(Integer.numberOfTrailingZeros(left));
    }
  }

  private void climb(int[] at, long first) {
    long best = first;
    for (int joint = 0, vain = 0; vain < jointCount && best > 0; joint = (joint + 1) % jointCount) {
      flip(joint);
      long score = score(at);
      if (score < best) {
        best = score;
        vain = 0;
      } else {
        flip(joint);
        vain++;
      }
    }
  }

  private void flip(int joint) {
    joined[joints[joint]] ^= true;
  }

  /** Lays the meetings out, and ranks the choice: by hard rules first, and by soft ones then. */
  private long score(int[] at) {
    MeetingList meetings = measured[0];
    meetings.count = 0;
    meetings.missing = at.length - placed;
    for (int i = 0; i < placed; i++) {
      if (!joined[i]) {
        meetings.start[meetings.count] = at[order[i]];
        meetings.length[meetings.count++] = 0;
      }
      meetings.length[meetings.count - 1] += lengths[order[i]];
    }
    long hard = 0;
    long soft = 0;
    for (int i = 0; i < measures.length; i++) {
      long value = measures[i].value(measured);
      hard += stepsOf[i] == 0 ? value : 0;
      soft += stepsOf[i] * value;
    }
    return Math.min(hard, Costs.MOST_UNITS) << 32 | Math.min(soft, Costs.MOST_UNITS);
  }
}
