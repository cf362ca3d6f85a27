package org.gleis.timetabling.timetable;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.CourseCondition;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.School;

/** Measures a {@link Duty}, period by period. */
final class DutyCheck {
  private final Duty duty;
  private final Findings findings;
  private final School school;
  private final int[] slotsHeld;
  private final List<Integer> held = new ArrayList<>();

  // The workload, as an exact fraction.
  private BigInteger work = BigInteger.ZERO;
  private BigInteger perUnit = BigInteger.ONE;

  DutyCheck(Duty duty, Findings findings) {
    this.duty = duty;
    this.findings = findings;
    school = findings.school;
    slotsHeld = new int[school.week().periodCount()];
    for (int lesson : duty.lessons()) {
      Course course = school.courses().get(school.courseOf(lesson));
      Placement placement = findings.timetable.of(lesson);
      for (int slot = 0; slot < course.slots().size(); slot++) {
        if (placement.holder(course, slot) == duty.resource()) {
          hold(lesson, course, course.slots().get(slot));
        }
      }
    }
  }

  private void hold(int lesson, Course course, Course.Slot slot) {
    int length = school.lengthOf(lesson);
    if (findings.start(lesson) >= 0) {
      held.add(lesson);
      for (int period = findings.start(lesson); period < findings.end(lesson); period++) {
        slotsHeld[period]++;
      }
    }
    if (duty.measure() == Duty.Measure.WORKLOAD) {
      BigInteger duration = BigInteger.valueOf(school.durationOf(course));
      BigInteger share = BigInteger.valueOf((long) length * slot.workload());
      BigInteger common = perUnit.multiply(duration).divide(perUnit.gcd(duration));
      work = work.multiply(common.divide(perUnit)).add(share.multiply(common.divide(duration)));
      perUnit = common;
    }
  }

  void run() {
    switch (duty.measure()) {
      case CLASHES -> {
        int clashes = sum(bin -> bin.stream().map(at -> Math.max(0, slotsHeld[at] - 1)).sum());
        held.removeIf(lesson -> !clashes(lesson));
        reportTotal(clashes, "double booking");
      }
      case BUSY_BINS -> reportTotal(sum(bin -> Math.min(1, busy(bin))), "busy " + binNoun());
      case IDLE_PERIODS -> reportTotal(sum(this::idle), "idle period");
      case BUSY_PERIODS -> checkEachBin();
      case WORKLOAD -> {
        BigDecimal exact =
            new BigDecimal(work).divide(new BigDecimal(perUnit), MathContext.DECIMAL128);
        int below = duty.min() - whole(exact, RoundingMode.FLOOR);
        int deviation = below > 0 ? below : whole(exact, RoundingMode.CEILING) - duty.max();
        report(deviation, "a workload of " + exact.round(MathContext.DECIMAL32).toPlainString());
      }
    }
  }

  private static int whole(BigDecimal number, RoundingMode mode) {
    return Ints.saturatedCast(number.setScale(0, mode).longValue());
  }

  private void checkEachBin() {
    int deviation = 0;
    Periods faulty = Periods.NONE;
    List<String> complaints = new ArrayList<>();
    for (Periods bin : duty.bins()) {
      int busy = busy(bin);
      int off = busy == 0 ? 0 : CourseCondition.outside(busy, duty.min(), duty.max());
      if (off > 0) {
        deviation += off;
        faulty = faulty.union(bin);
        complaints.add(
            Words.count(busy, "busy period") + " in " + Words.periods(school.week(), bin));
      }
    }
    Periods where = faulty;
    held.removeIf(lesson -> where.countIn(findings.start(lesson), school.lengthOf(lesson)) == 0);
    report(deviation, String.join(" and ", complaints));
  }

  private boolean clashes(int lesson) {
    return IntStream.range(findings.start(lesson), findings.end(lesson))
        .anyMatch(period -> slotsHeld[period] > 1);
  }

  private String binNoun() {
    return school.week().eachOpenDay().containsAll(duty.bins()) ? "day" : "time group";
  }

  private int sum(ToIntFunction<Periods> figure) {
    return duty.bins().stream().mapToInt(figure).sum();
  }

  private int busy(Periods bin) {
    return (int) bin.stream().filter(period -> slotsHeld[period] > 0).count();
  }

  private int idle(Periods bin) {
    int idle = 0;
    int waiting = -1;
    for (int period : bin.stream().toArray()) {
      if (slotsHeld[period] > 0) {
        idle += Math.max(0, waiting);
        waiting = 0;
      } else if (waiting >= 0) {
        waiting++;
      }
    }
    return idle;
  }

  private void reportTotal(int total, String noun) {
    report(CourseCondition.outside(total, duty.min(), duty.max()), Words.count(total, noun));
  }

  private void report(int deviation, String what) {
    if (deviation > 0) {
      String name = school.resources().get(duty.resource()).name();
      findings.add(
          deviation, held, name + " has " + what + ", not " + Words.range(duty.min(), duty.max()));
    }
  }
}
