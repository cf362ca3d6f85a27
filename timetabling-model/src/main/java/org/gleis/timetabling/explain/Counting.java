package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Cohort;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Overload;
import org.gleis.timetabling.tracks.Tracks;

/** Finds, without any search, what has more lessons than there is time or room for. */
public final class Counting {
  private final Findings findings;
  private final School school;
  private final Occupancy occupancy;
  private final Map<Booking, BitSet> reaches = new HashMap<>();

  private Counting(Findings findings) {
    this.findings = findings;
    school = findings.school;
    occupancy = findings.occupancy;
  }

  /** Every obstacle that counting reveals. Any one of them makes the school impossible. */
  public static List<Obstacle> check(School school) {
    Findings findings = new Findings(school);
    Counting counting = new Counting(findings);
    counting.checkEmptyRules();
    counting.checkStarts();
    counting.checkCouplings();
    findings.occupancy.cohorts().forEach(counting::checkLoad);
    counting.checkTracks();
    new RoomCounting(findings).run();
    new RuleCounting(findings).run();
    return List.copyOf(findings.obstacles);
  }

  /** A rule without lessons is broken by every timetable or by none, so no search can mend it. */
  private void checkEmptyRules() {
    Timetable empty = Timetable.empty(school.lessons().size());
    Map<Rule.Source, List<Rule>> broken = new LinkedHashMap<>();
    Map<Rule.Source, Set<String>> complaints = new HashMap<>();
    for (Rule rule : school.rules()) {
      if (rule.isHard() && rule.condition().lessons().isEmpty()) {
        for (Violation violation : Checker.check(school, empty, rule)) {
          broken.computeIfAbsent(rule.source(), key -> new ArrayList<>()).add(rule);
          complaints
              .computeIfAbsent(rule.source(), key -> new LinkedHashSet<>())
              .add(violation.text());
        }
      }
    }
    broken.forEach(
        (source, rules) ->
            findings.add(
                "A rule asks for lessons where there are none: "
                    + Names.list(List.copyOf(complaints.getOrDefault(source, Set.of()))),
                findings.wording.statements(rules),
                "Add the lessons, or keep the rule to those who have some",
                List.of()));
  }

  private void checkStarts() {
    for (int block = 0; block < occupancy.blocks().count(); block++) {
      if (occupancy.startsOf(block).isEmpty()) {
        List<Integer> lessons = occupancy.blocks().lessons(block);
        List<Integer> stranded =
            lessons.stream()
                .filter(lesson -> occupancy.choicesOf(lesson).starts().isEmpty())
                .toList();
        stranded.forEach(this::reportStranded);
        if (stranded.isEmpty()) {
          findings.add(
              findings.wording.lessons(lessons)
                  + " have to start together, but no period suits them all",
              limitsOnAny(lessons),
              "Undo the coupling, or open a period for all of them",
              lessons);
        }
      }
    }
  }

  private void reportStranded(int index) {
    Lesson lesson = school.lessons().get(index);
    int hours = school.week().hoursPerDay();
    if (lesson.length() > hours) {
      findings.add(
          school.describe(index) + " lasts " + lesson.length() + " periods, but a day has " + hours,
          List.of(),
          "Split the lesson",
          List.of(index));
    } else {
      findings.add(
          school.describe(index) + " has no possible start",
          limitsOnAny(List.of(index)),
          "Open "
              + count(lesson.length(), "period")
              + (lesson.length() > 1 ? " in a row" : "")
              + " for all who attend it",
          List.of(index));
    }
  }

  private List<String> limitsOnAny(List<Integer> lessons) {
    List<Integer> attending =
        lessons.stream().flatMap(lesson -> school.resourcesOf(lesson).stream()).distinct().toList();
    List<String> limits = new ArrayList<>(findings.wording.absences(attending));
    limits.addAll(findings.wording.statements(findings.hardRules(Times.class, lessons)));
    if (!school.week().breaks().isEmpty()) {
      limits.add("there are breaks on " + findings.wording.periods(school.week().breaks()));
    }
    return limits;
  }

  private void checkCouplings() {
    Map<List<Integer>, List<Integer>> torn = new LinkedHashMap<>();
    for (Occupancy.Clash clash : occupancy.clashes()) {
      torn.computeIfAbsent(List.of(clash.one(), clash.other()), key -> new ArrayList<>())
          .add(clash.resource());
    }
    torn.forEach(
        (lessons, resources) ->
            findings.add(
                findings.wording.lessons(lessons)
                    + " have to start together, but "
                    + findings.names.phrase(resources)
                    + " cannot attend both",
                List.of(),
                "Give one of them to someone else, or undo the coupling",
                lessons));
  }

  /** Looks at the whole timeframe, and then at each part that some lesson is confined to. */
  private void checkLoad(Cohort cohort) {
    List<Booking> bookings =
        cohort.bookings().stream().filter(booking -> !reach(booking).isEmpty()).toList();
    Set<BitSet> windows = new LinkedHashSet<>();
    BitSet timeframe = new BitSet();
    cohort.timeframe().stream().forEach(timeframe::set);
    windows.add(timeframe);
    bookings.forEach(booking -> windows.add(reach(booking)));
    for (BitSet window : windows) {
      Set<Integer> confined = new HashSet<>();
      int load = 0;
      for (Booking booking : bookings) {
        if (isWithin(reach(booking), window)) {
          confined.add(booking.block());
          load += booking.length();
        }
      }
      if (load > window.cardinality()) {
        reportCrowded(cohort, confined, load, window);
        return;
      }
    }
  }

  private BitSet reach(Booking booking) {
    return reaches.computeIfAbsent(booking, occupancy::reach);
  }

  static boolean isWithin(BitSet part, BitSet whole) {
    for (int at = part.nextSetBit(0); at >= 0; at = part.nextSetBit(at + 1)) {
      if (!whole.get(at)) {
        return false;
      }
    }
    return true;
  }

  private void reportCrowded(Cohort cohort, Set<Integer> blocks, int load, BitSet window) {
    List<Integer> lessons =
        school.lessonsOf(cohort.resources().get(0)).stream()
            .filter(lesson -> blocks.contains(occupancy.blocks().of(lesson)))
            .toList();
    int excess = load - window.cardinality();
    List<String> details = new ArrayList<>();
    if (blocks.size() < cohort.bookings().size()) {
      details.add(findings.wording.lessons(lessons));
    }
    details.addAll(findings.timeLimits(lessons));
    findings.add(
        "%s has lessons for %s, but only %s open to them: %s"
            .formatted(
                findings.names.phrase(cohort.resources()),
                count(load, "period"),
                window.cardinality() + (window.cardinality() == 1 ? " is" : " are"),
                findings.wording.periods(Periods.of(window.stream()))),
        details,
        "Open %s, or %s"
            .formatted(
                count(excess, "more period"),
                cohort.kind() == Resource.Kind.TEACHER
                    ? "give as many to another teacher"
                    : "drop as many lessons"),
        lessons);
  }

  private void checkTracks() {
    for (Overload overload : Tracks.of(occupancy.school()).overloads()) {
      findings.add(
          findings.names.describe(overload),
          findings.wording.courses(overload.lessons()),
          "These classes are full and share their other lessons, so these run side by side. Give "
              + count(overload.periods() - overload.track().length(), "period")
              + " of them to another teacher",
          overload.lessons());
    }
  }
}
