package org.gleis.timetabling.repair;

import com.google.common.math.LongMath;
import java.util.List;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Rule;

/**
 * Chooses the meetings of one course for the periods that its lessons have. The search moves single
 * periods, and neighbours with the same staff are joined wherever that suits the course's rules.
 */
final class Joiner {
  /** Up to this many joints are tried in every combination, and more one at a time. */
  private static final int MOST_COMBINED = 5;

  /** The placed lessons of the last call, as positions in the course, by start. */
  final int[] order;

  /** For each of those, whether it continues the one before. */
  final boolean[] joined;

  /** The cost of one unit of {@link #soft}. */
  final long softStep;

  /** The values of the course's hard and soft rules under the last choice. */
  int hard;

  int soft;

  private final Units grid;
  private final Course course;
  final int[] lengths;
  private final Gauge[] gauges;
  private final long[] stepsOf;
  private final Layout[] measured;
  private final int[] joints;
  private int longest = Integer.MAX_VALUE;
  private int placed;
  private int jointCount;

  /** {@code rules} concern this course alone. */
  Joiner(Units grid, Course course, List<Rule> rules, BinTables tables) {
    this.grid = grid;
    this.course = course;
    int count = course.lessons().size();
    lengths = course.lessons().stream().mapToInt(lesson -> grid.lessonLength[lesson]).toArray();
    order = new int[count];
    joined = new boolean[count];
    joints = new int[count];
    measured = new Layout[] {new Layout(count)};
    gauges = rules.stream().map(rule -> new Gauge(rule, grid, tables)).toArray(Gauge[]::new);
    long step = 0;
    for (Rule rule : rules) {
      step = rule.isHard() ? step : LongMath.gcd(step, Units.costOf(rule));
      if (((Meetings) rule.condition()).demand() instanceof Meetings.Split split) {
        longest = Math.min(longest, split.longest());
      }
    }
    softStep = Math.max(1, step);
    stepsOf =
        rules.stream()
            .mapToLong(rule -> rule.isHard() ? 0 : Units.costOf(rule) / softStep)
            .toArray();
  }

  /** Chooses for lessons at these starts, whose staff is the same where {@code staff} is. */
  void join(int[] at, long[] staff, Layout into) {
    sort(at, staff);
    jointCount = 0;
    for (int i = 1, run = 1; i < placed && !course.isCut(); i++) {
      int from = at[order[i - 1]];
      int to = at[order[i]];
      boolean possible =
          grid.rankOf[to] == grid.rankOf[from] + 1
              && lengths[order[i]] + lengths[order[i - 1]] == 2
              && staff[order[i]] == staff[order[i - 1]];
      joined[i] = possible && run < longest && grid.dayOf[from] == grid.dayOf[to];
      run = joined[i] ? run + 1 : 1;
      if (possible) {
        joints[jointCount++] = i;
      }
    }
    measured[0] = into;
    long score = score(at);
    if (score > 0 && jointCount > 0) {
      if (jointCount <= MOST_COMBINED) {
        combine(at, score);
      } else {
        climb(at, score);
      }
      score(at);
    }
  }

  int placed() {
    return placed;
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
    Layout layout = measured[0];
    layout.count = 0;
    layout.missing = at.length - placed;
    for (int i = 0; i < placed; i++) {
      if (!joined[i]) {
        layout.start[layout.count] = at[order[i]];
        layout.length[layout.count++] = 0;
      }
      layout.length[layout.count - 1] += lengths[order[i]];
    }
    long hardSum = 0;
    long softSum = 0;
    for (int i = 0; i < gauges.length; i++) {
      gauges[i].measure(measured);
      int value = gauges[i].value(layout.missing);
      hardSum += stepsOf[i] == 0 ? value : 0;
      softSum += stepsOf[i] * value;
    }
    hard = (int) Math.min(hardSum, Watcher.MOST);
    soft = (int) Math.min(softSum, Watcher.MOST);
    return (long) hard << 32 | soft;
  }
}
