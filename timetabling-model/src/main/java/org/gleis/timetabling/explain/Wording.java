package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.RoomTimes;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.tracks.Names;

/** Words periods, lessons and rules for the person who makes the timetable. */
final class Wording {
  private final School school;
  private final Week week;
  private final Names names;

  Wording(School school, Names names) {
    this.school = school;
    this.names = names;
    week = school.week();
  }

  /** Such as "Mon, Tue 1 to 3". */
  String periods(Periods periods) {
    List<String> runs = new ArrayList<>();
    for (int from = 0; from < week.periodCount(); from++) {
      if (periods.contains(from)) {
        int to = from;
        while (week.hourOf(to + 1) > 0 && periods.contains(to + 1)) {
          to++;
        }
        runs.add(
            to - from + 1 == week.hoursPerDay()
                ? week.days().get(week.dayOf(from))
                : week.nameOf(from)
                    + (to > from ? " to " + week.hours().get(week.hourOf(to)) : ""));
        from = to;
      }
    }
    return runs.isEmpty() ? "no period" : Names.list(runs);
  }

  /** One phrase for each set of lessons that differ in their ids only. */
  List<String> courses(List<Integer> lessons) {
    Map<String, List<String>> ids = new LinkedHashMap<>();
    for (int lesson : lessons) {
      ids.computeIfAbsent(course(lesson), key -> new ArrayList<>())
          .add(school.lessons().get(lesson).id());
    }
    List<String> phrases = new ArrayList<>();
    ids.forEach(
        (course, own) ->
            phrases.add(
                course
                    + " ("
                    + (own.size() == 1 ? "lesson " : "lessons ")
                    + Names.list(own)
                    + ")"));
    return phrases;
  }

  /** A lesson without its id. */
  String course(int lesson) {
    String described = school.describe(lesson);
    return described.substring(
        0, described.lastIndexOf(" (lesson " + school.lessons().get(lesson).id()));
  }

  String lessons(List<Integer> lessons) {
    return Names.list(courses(lessons));
  }

  String rooms(Collection<Integer> rooms) {
    return Names.list(rooms.stream().map(room -> school.rooms().get(room).name()).toList());
  }

  /** One phrase for each set of the resources that are absent at the same times. */
  List<String> absences(Collection<Integer> resources) {
    Map<Periods, List<Integer>> alike = new LinkedHashMap<>();
    for (int resource : resources) {
      alike
          .computeIfAbsent(school.resources().get(resource).unavailable(), key -> new ArrayList<>())
          .add(resource);
    }
    alike.remove(Periods.NONE);
    List<String> phrases = new ArrayList<>();
    alike.forEach((absent, who) -> phrases.add(absence(names.phrase(who), absent)));
    return phrases;
  }

  String absence(String who, Periods absent) {
    return 2 * absent.size() > week.periodCount()
        ? who + " is available only on " + periods(week.all().without(absent))
        : who + " is unavailable on " + periods(absent);
  }

  /** One phrase for each statement of the file that gave any of the rules. */
  List<String> statements(List<Rule> rules) {
    Map<Rule.Source, List<String>> demands = new LinkedHashMap<>();
    rules.forEach(
        rule ->
            demands
                .computeIfAbsent(rule.source(), key -> new ArrayList<>())
                .add(demand(rule.condition())));
    List<String> phrases = new ArrayList<>();
    demands.forEach(
        (source, own) ->
            phrases.add(source.cited() + ": " + Names.list(own.stream().distinct().toList())));
    return phrases;
  }

  private String demand(Condition condition) {
    List<String> ids =
        condition.lessons().stream().map(lesson -> school.lessons().get(lesson).id()).toList();
    String bound =
        ids.isEmpty() ? "no lessons" : (ids.size() == 1 ? "lesson " : "lessons ") + Names.list(ids);
    if (condition instanceof Times times) {
      return bound
          + (times.everyHour() ? " only on " : " starting only on ")
          + periods(times.allowed());
    } else if (condition instanceof Rooms wanted) {
      return bound + " only in " + rooms(wanted.rooms());
    } else if (condition instanceof RoomTimes rule) {
      return bound + " not in " + rooms(List.of(rule.room())) + " on " + periods(rule.closed());
    } else if (condition instanceof Pairs pairs) {
      return bound + " " + demand(pairs);
    } else if (condition instanceof Load load) {
      return demand(load)
          + (load.window().equals(week.all()) ? "" : " within " + periods(load.window()))
          + " for "
          + (load.resource() == Load.NOBODY ? bound : names.phrase(List.of(load.resource())));
    } else if (condition instanceof Count count) {
      return (count.min() > 0 ? count.min() + " to " : "at most ")
          + Math.min(count.max(), Math.max(count.min(), ids.size()))
          + " of "
          + bound
          + (count.bins().equals(week.eachDay())
              ? " a day"
              : " in each of " + count(count.bins().size(), "set") + " of periods");
    } else if (condition instanceof Moves moves) {
      return demand(moves) + " for " + bound;
    }
    return ((Custom) condition).type().name() + " on " + bound;
  }

  private static String demand(Pairs pairs) {
    String periods = count(pairs.amount(), "period");
    return switch (pairs.relation()) {
      case SAME_START -> "starting together";
      case SAME_DAY -> "on the same day";
      case SAME_HOUR -> "at the same hour";
      case NO_OVERLAP -> "not overlapping";
      case MIN_DAYS -> "at least " + count(pairs.amount(), "day") + " apart";
      case MAX_DAYS -> "at most " + count(pairs.amount(), "day") + " apart";
      case MIN_GAP, MIN_GAP_AFTER -> "at least " + periods + " apart";
      case MAX_GAP -> "at most " + periods + " apart";
      case ADJACENT_IF_SAME_DAY -> "adjacent if on the same day";
      case BEFORE -> "in this order";
      case BEFORE_IF_SAME_DAY -> "in this order if on the same day";
      case CONSECUTIVE -> "one right after the other";
      case WITHIN -> "within " + periods;
    };
  }

  private static String demand(Load load) {
    String periods = count(load.limit(), "period");
    return switch (load.measure()) {
      case MAX_HOURS_DAILY -> "at most " + periods + " a day";
      case MIN_HOURS_DAILY -> "at least " + periods + " on a day with lessons";
      case MAX_HOURS -> "at most " + periods;
      case MIN_HOURS -> "at least " + periods;
      case MAX_DAYS -> "at most " + count(load.limit(), "day");
      case MIN_DAYS -> "at least " + count(load.limit(), "day");
      case MAX_GAPS_DAILY -> "at most " + count(load.limit(), "gap") + " a day";
      case MAX_GAPS -> "at most " + count(load.limit(), "gap");
      case MAX_RUN -> "at most " + periods + " in a row";
      case MAX_SPAN -> "days of at most " + periods;
      case MAX_SPAN_BUT_ONE -> "days of at most " + periods + ", but for one";
      case MAX_LATE_STARTS -> "at most " + count(load.limit(), "late start");
      case MIN_REST, MIN_REST_CIRCULAR -> "a rest of at least " + periods + " overnight";
    };
  }

  private static String demand(Moves moves) {
    String place = moves.place().name().toLowerCase(Locale.ROOT);
    return switch (moves.measure()) {
      case MAX_CHANGES_DAILY -> "at most " + count(moves.limit(), place + " change") + " a day";
      case MAX_CHANGES -> "at most " + count(moves.limit(), place + " change");
      case MIN_GAP_AT_CHANGE -> count(moves.limit(), "period") + " to change the " + place;
      case MAX_PLACES -> "at most " + count(moves.limit(), place);
    };
  }
}
