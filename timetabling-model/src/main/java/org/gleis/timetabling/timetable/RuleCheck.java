package org.gleis.timetabling.timetable;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.RoomTimes;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staffing;
import org.gleis.timetabling.school.Times;

/** Measures one condition. The larger families have classes of their own. */
final class RuleCheck {
  private RuleCheck() {}

  static void run(Condition condition, Findings findings) {
    if (condition instanceof Times times) {
      checkTimes(times, findings);
    } else if (condition instanceof Rooms rooms) {
      checkRooms(rooms, findings);
    } else if (condition instanceof RoomTimes roomTimes) {
      checkRoomTimes(roomTimes, findings);
    } else if (condition instanceof Pairs pairs) {
      pairs.forEachPair((first, second) -> checkPair(pairs, first, second, findings));
    } else if (condition instanceof Load load) {
      new LoadCheck(load, findings).run();
    } else if (condition instanceof Count count) {
      checkCount(count, findings);
    } else if (condition instanceof Moves moves) {
      new MovesCheck(moves, findings).run();
    } else if (condition instanceof Meetings meetings) {
      new MeetingsCheck(meetings, findings).run();
    } else if (condition instanceof Staffing staffing) {
      StaffingCheck.run(staffing, findings);
    } else if (condition instanceof Duty duty) {
      new DutyCheck(duty, findings).run();
    } else {
      checkCustom((Custom) condition, findings);
    }
  }

  private static void checkTimes(Times times, Findings findings) {
    for (int lesson : findings.placed(times.lessons())) {
      int deviation = times.deviation(findings.start(lesson), findings.school.lengthOf(lesson));
      if (deviation > 0) {
        findings.add(
            deviation, List.of(lesson), findings.describe(lesson) + " is outside its times");
      }
    }
  }

  private static void checkRooms(Rooms rooms, Findings findings) {
    School school = findings.school;
    for (int lesson : findings.placed(rooms.lessons())) {
      Placement placement = findings.timetable.of(lesson);
      if (!rooms.rooms().contains(placement.room())
          || !(rooms.parts().isEmpty()
              || Set.copyOf(rooms.parts()).equals(Set.copyOf(placement.parts())))) {
        String names =
            rooms.rooms().stream()
                .map(room -> school.rooms().get(room).name())
                .collect(Collectors.joining(" or "));
        findings.add(1, List.of(lesson), findings.describe(lesson) + " is not in room " + names);
      }
    }
  }

  private static void checkRoomTimes(RoomTimes rule, Findings findings) {
    for (int lesson : findings.placed(rule.lessons())) {
      int hours = rule.closed().countIn(findings.start(lesson), findings.school.lengthOf(lesson));
      if (hours > 0 && findings.timetable.of(lesson).uses(rule.room())) {
        String room = findings.school.rooms().get(rule.room()).name();
        findings.add(
            hours, List.of(lesson), findings.describe(lesson) + " should then avoid room " + room);
      }
    }
  }

  private static void checkPair(Pairs pairs, int first, int second, Findings findings) {
    if (findings.start(first) < 0 || findings.start(second) < 0) {
      return;
    }
    School school = findings.school;
    int deviation =
        pairs
            .relation()
            .deviation(
                school.week(),
                pairs.amount(),
                findings.start(first),
                school.lengthOf(first),
                findings.start(second),
                school.lengthOf(second));
    if (deviation > 0) {
      String both = findings.describe(first) + " and " + findings.describe(second);
      findings.add(deviation, List.of(first, second), both + " " + complaint(pairs));
    }
  }

  private static String complaint(Pairs pairs) {
    int amount = pairs.amount();
    return switch (pairs.relation()) {
      case SAME_START -> "do not start together";
      case SAME_DAY -> "are not on the same day";
      case SAME_HOUR -> "do not start at the same hour";
      case NO_OVERLAP -> "overlap";
      case MIN_DAYS -> amount == 1 ? "are on the same day" : "are under " + amount + " days apart";
      case MAX_DAYS -> "are over " + Words.count(amount, "day") + " apart";
      case MIN_GAP, MIN_GAP_AFTER -> "are under " + Words.count(amount, "period") + " apart";
      case MAX_GAP -> "are over " + Words.count(amount, "period") + " apart";
      case ADJACENT_IF_SAME_DAY -> "share a day but are not adjacent";
      case BEFORE, BEFORE_IF_SAME_DAY -> "are not in this order";
      case CONSECUTIVE -> "do not follow each other";
      case WITHIN -> "are not grouped";
    };
  }

  private static void checkCount(Count count, Findings findings) {
    List<Integer> placed = findings.placed(count.lessons());
    for (Periods bin : count.bins()) {
      int touching = 0;
      for (int lesson : placed) {
        touching += touches(bin, lesson, findings) ? 1 : 0;
      }
      if (count.deviation(touching) > 0) {
        List<Integer> inside = placed.stream().filter(l -> touches(bin, l, findings)).toList();
        String when = Words.periods(findings.school.week(), bin);
        String bound =
            touching > count.max() ? "at most " + count.max() : "at least " + count.min();
        String like =
            count.lessons().isEmpty()
                ? ""
                : " like " + findings.school.describe(count.lessons().get(0));
        findings.add(
            count.deviation(touching),
            inside,
            when + " has " + Words.count(touching, "lesson") + like + ", not " + bound);
      }
    }
  }

  private static boolean touches(Periods bin, int lesson, Findings findings) {
    return bin.countIn(findings.start(lesson), findings.school.lengthOf(lesson)) > 0;
  }

  private static void checkCustom(Custom custom, Findings findings) {
    List<Integer> lessons = custom.lessons();
    if (findings.placed(lessons).size() == lessons.size()
        && !new CustomJudge(custom, findings.school.week()).holds(findings::start)) {
      String all = lessons.stream().map(findings::describe).collect(Collectors.joining(", "));
      findings.add(1, lessons, custom.type().name() + " does not hold for " + all);
    }
  }
}
