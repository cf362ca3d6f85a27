package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;
import org.gleis.timetabling.tracks.Names;

/** Words periods, lessons and rules for the person who makes the timetable. */
final class Wording implements Words {
  private final School school;
  private final Week week;
  private final Names names;

  Wording(School school, Names names) {
    this.school = school;
    this.names = names;
    week = school.week();
  }

  @Override
  public SchoolView school() {
    return school;
  }

  @Override
  public String ids(List<Integer> lessons) {
    return lessons.isEmpty()
        ? "no lessons"
        : (lessons.size() == 1 ? "lesson " : "lessons ")
            + Names.list(lessons.stream().map(school::idOf).toList());
  }

  @Override
  public String resources(Collection<Integer> resources) {
    return names.phrase(resources);
  }

  @Override
  public String periods(Periods periods) {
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

  @Override
  public String lessons(List<Integer> lessons) {
    return Names.list(courses(lessons));
  }

  @Override
  public String rooms(Collection<Integer> rooms) {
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
    Map<Rule.Source, List<Condition>> demands = new LinkedHashMap<>();
    rules.forEach(
        rule ->
            demands.computeIfAbsent(rule.source(), key -> new ArrayList<>()).add(rule.condition()));
    List<String> phrases = new ArrayList<>();
    demands.forEach(
        (source, own) -> phrases.add(source.cited() + ": " + Names.list(sentences(own))));
    return phrases;
  }

  /** What is asked alike of several, such as all parts of a class, is said once. */
  private List<String> sentences(List<Condition> conditions) {
    Map<String, Set<Integer>> askedOf = new LinkedHashMap<>();
    for (Condition condition : conditions) {
      String sentence = condition.sentence(this);
      int resource = condition.resource();
      String name = resource == SchoolView.NOBODY ? "" : resources(List.of(resource));
      if (!name.isEmpty() && sentence.endsWith(" for " + name)) {
        askedOf
            .computeIfAbsent(
                sentence.substring(0, sentence.length() - name.length()), key -> new TreeSet<>())
            .add(resource);
      } else {
        askedOf.putIfAbsent(sentence, Set.of());
      }
    }
    List<String> sentences = new ArrayList<>();
    askedOf.forEach(
        (demand, who) -> sentences.add(who.isEmpty() ? demand : demand + resources(who)));
    return sentences;
  }
}
