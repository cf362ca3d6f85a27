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
import java.util.function.BooleanSupplier;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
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
  private final CountingContext context;
  private final School school;
  private final Occupancy occupancy;

  Counting(CountingContext context) {
    this.context = context;
    school = context.school;
    occupancy = context.occupancy;
  }

  /** Every obstacle that counting reveals. Any one of them makes the school impossible. */
  public static List<Obstacle> check(School school) {
    return check(school, () -> false);
  }

  /** The same, as far as it has come when {@code stop} turns true. */
  public static List<Obstacle> check(School school, BooleanSupplier stop) {
    return Causes.of(school, part -> find(part, stop), stop);
  }

  static List<Finding> find(School school, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return List.of();
    }
    CountingContext context = new CountingContext(school, stop);
    Counting counting = new Counting(context);
    context.checkEach(
        List.<Runnable>of(
            counting::checkEmptyRules,
            counting::checkStarts,
            counting::checkCouplings,
            () -> context.checkEach(context.occupancy.cohorts(), counting::checkLoad),
            counting::checkTracks,
            () -> RoomCounting.run(context),
            new RuleCounting(context)::run),
        Runnable::run);
    return context.found;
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
        (source, rules) -> {
          String text =
              "A rule asks for lessons where there are none: "
                  + Names.list(List.copyOf(complaints.getOrDefault(source, Set.of())));
          String advice = "Add the lessons, or keep the rule to those who have some";
          context.found.add(new Finding(text, text, advice, List.of(), List.of(), rules));
        });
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
          context.add(
              context.wording.lessons(lessons)
                  + " have to start together, but no period suits them all",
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
      context.add(
          school.describe(index) + " lasts " + lesson.length() + " periods, but a day has " + hours,
          "Split the lesson",
          List.of(index));
    } else {
      context.add(
          school.describe(index) + " has no possible start",
          "Open "
              + count(lesson.length(), "period")
              + (lesson.length() > 1 ? " in a row" : "")
              + " for all who attend it",
          List.of(index));
    }
  }

  private void checkCouplings() {
    Map<List<Integer>, List<Integer>> torn = new LinkedHashMap<>();
    for (Occupancy.Clash clash : occupancy.clashes()) {
      torn.computeIfAbsent(List.of(clash.one(), clash.other()), key -> new ArrayList<>())
          .add(clash.resource());
    }
    torn.forEach(
        (lessons, resources) ->
            context.add(
                context.wording.lessons(lessons)
                    + " have to start together, but "
                    + context.names.phrase(resources)
                    + " cannot attend both",
                "Give one of them to someone else, or undo the coupling",
                lessons));
  }

  /** Looks at the whole timeframe, and then at each part that some lesson is confined to. */
  private void checkLoad(Cohort cohort) {
    Map<BitSet, List<Booking>> byReach = new LinkedHashMap<>();
    for (Booking booking : cohort.bookings()) {
      byReach.computeIfAbsent(occupancy.reach(booking), key -> new ArrayList<>()).add(booking);
    }
    byReach.remove(new BitSet());
    Set<BitSet> windows = new LinkedHashSet<>();
    BitSet timeframe = new BitSet();
    byReach.keySet().forEach(timeframe::or);
    windows.add(timeframe);
    windows.addAll(byReach.keySet());
    for (BitSet window : windows) {
      List<Booking> confined = new ArrayList<>();
      byReach.forEach(
          (reach, bookings) -> confined.addAll(isWithin(reach, window) ? bookings : List.of()));
      int load = confined.stream().mapToInt(Booking::length).sum();
      if (load > window.cardinality()) {
        reportCrowded(cohort, confined, window);
        return;
      }
    }
  }

  static boolean isWithin(BitSet part, BitSet whole) {
    for (int at = part.nextSetBit(0); at >= 0; at = part.nextSetBit(at + 1)) {
      if (!whole.get(at)) {
        return false;
      }
    }
    return true;
  }

  void reportCrowded(Cohort cohort, List<Booking> confined, BitSet window) {
    Set<Integer> blocks = new HashSet<>();
    confined.forEach(booking -> blocks.add(booking.block()));
    int load = confined.stream().mapToInt(Booking::length).sum();
    List<Integer> lessons =
        school.lessonsOf(cohort.resources().get(0)).stream()
            .filter(lesson -> blocks.contains(occupancy.blocks().of(lesson)))
            .toList();
    int excess = load - window.cardinality();
    String claim =
        " has lessons for %s, but only %s open to them: %s"
            .formatted(
                count(load, "period"),
                window.cardinality() + (window.cardinality() == 1 ? " is" : " are"),
                context.wording.periods(Periods.of(window.stream())));
    String advice =
        "Open %s, or %s"
            .formatted(
                count(excess, "more period"),
                cohort.kind() == Resource.Kind.TEACHER
                    ? "give as many to another teacher"
                    : "drop as many lessons");
    String text = context.names.phrase(cohort.resources()) + claim;
    context.found.add(new Finding(text, claim, advice, lessons, List.of(), List.of()));
  }

  private void checkTracks() {
    for (Overload overload : Tracks.of(school).overloads()) {
      String text = context.names.describe(overload);
      String advice =
          "These classes are full and share their other lessons, so these run side by side. Give "
              + count(overload.periods() - overload.track().length(), "period")
              + " of them to another teacher";
      List<Integer> filling =
          overload.track().pupils().stream()
              .flatMap(pupils -> school.lessonsOf(pupils).stream())
              .toList();
      context.found.add(new Finding(text, text, advice, overload.lessons(), filling, List.of()));
    }
  }
}
