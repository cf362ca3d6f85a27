package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;

/** What the counting checks look at, and the obstacles that they have found. */
final class Findings {
  final School school;
  final Occupancy occupancy;
  final Names names;
  final Wording wording;
  final List<Obstacle> obstacles = new ArrayList<>();

  Findings(School school) {
    this.school = school;
    occupancy = Occupancy.of(school);
    names = new Names(occupancy);
    wording = new Wording(school, names);
  }

  void add(String text, List<String> details, String advice, List<Integer> lessons) {
    obstacles.add(new Obstacle(text + ".", details, advice + ".", lessons));
  }

  /** The periods that any of the lessons can cover. */
  BitSet reach(List<Integer> lessons) {
    BitSet periods = new BitSet();
    lessons.forEach(lesson -> periods.or(occupancy.reach(occupancy.bookingOf(lesson))));
    return periods;
  }

  /** A lesson with no start is reported as such, and would only distort every count. */
  boolean allHaveStarts(List<Integer> lessons) {
    return lessons.stream()
        .noneMatch(lesson -> occupancy.startsOf(occupancy.blocks().of(lesson)).isEmpty());
  }

  /** The absences of those who attend all of the lessons, and the rules on their times. */
  List<String> timeLimits(List<Integer> lessons) {
    List<Integer> attending = new ArrayList<>(school.resourcesOf(lessons.get(0)));
    lessons.forEach(
        lesson ->
            attending.removeIf(
                resource -> Collections.binarySearch(school.resourcesOf(lesson), resource) < 0));
    List<String> limits = new ArrayList<>(wording.absences(attending));
    limits.addAll(wording.statements(hardRules(Times.class, lessons)));
    return limits;
  }

  /** The hard rules of one family that bind any of the lessons. */
  List<Rule> hardRules(Class<? extends Condition> family, List<Integer> lessons) {
    BitSet wanted = new BitSet();
    lessons.forEach(wanted::set);
    return school.rules().stream()
        .filter(rule -> rule.isHard() && family.isInstance(rule.condition()))
        .filter(rule -> rule.condition().lessons().stream().anyMatch(wanted::get))
        .toList();
  }
}
