package org.gleis.timetabling.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Who attends and teaches each lesson, and where, as text. */
final class Captions {
  private static final int MOST_NAMED = 6;
  private static final int MOST_PARTNERS = 3;
  private static final int LETTERS_IN_A_DAY = 48;
  private static final Pattern YEAR_AND_LETTER = Pattern.compile("(\\p{N}+)(\\p{L})");

  private final School school;
  private final Timetable timetable;
  private final ClassSheets classes;
  private final Language language;

  // By the groups of a lesson, which many lessons share.
  private final Map<List<Integer>, String> pupils = new HashMap<>();
  private final Map<List<Integer>, List<String>> classNames = new HashMap<>();

  Captions(School school, Timetable timetable, ClassSheets classes, Language language) {
    this.school = school;
    this.timetable = timetable;
    this.classes = classes;
    this.language = language;
  }

  List<String> teachers(int lesson) {
    return Lists.transform(school.lessons().get(lesson).teachers(), school::resourceName);
  }

  List<String> rooms(int lesson) {
    Placement at = timetable.of(lesson);
    List<Integer> rooms =
        at.parts().isEmpty() && at.room() != Room.NONE ? List.of(at.room()) : at.parts();
    return Lists.transform(rooms, school::roomName);
  }

  /** All groups of a lesson. The same part of several classes is named once: "7a, 7b boys". */
  String pupils(int lesson) {
    String all = pupils.computeIfAbsent(groupsOf(lesson), this::namesOf);
    // The French group of a French lesson goes without saying.
    String subject = " " + school.subjectOf(lesson);
    boolean named = all.endsWith(subject) && !all.endsWith("," + subject);
    return named ? all.substring(0, all.length() - subject.length()) : all;
  }

  private String namesOf(List<Integer> groups) {
    Map<String, List<String>> byPart = new LinkedHashMap<>();
    for (int group : groups) {
      List<Integer> around = classes.of(group);
      String part = around.size() == 1 ? classes.nameWithin(group, around.get(0)) : nameOf(group);
      boolean prefixed = !part.equals(nameOf(group));
      byPart
          .computeIfAbsent(prefixed ? " " + part : "", it -> new ArrayList<>())
          .add(nameOf(prefixed ? around.get(0) : group));
    }
    List<String> texts = new ArrayList<>();
    byPart.forEach((part, names) -> texts.add(listed(names) + part));
    return listed(texts);
  }

  /** The classes that a lesson draws on. Those of one year are joined, as in "7abc". */
  List<String> classesOf(int lesson) {
    return classNames.computeIfAbsent(groupsOf(lesson), this::classesOf);
  }

  private List<String> classesOf(List<Integer> groups) {
    List<String> names = new ArrayList<>();
    String year = "";
    for (int group :
        groups.stream().flatMap(it -> classes.of(it).stream()).distinct().sorted().toList()) {
      Matcher parts = YEAR_AND_LETTER.matcher(nameOf(group));
      if (parts.matches() && parts.group(1).equals(year)) {
        names.add(names.remove(names.size() - 1) + parts.group(2));
      } else {
        names.add(nameOf(group));
        year = parts.matches() ? parts.group(1) : "";
      }
    }
    return names.size() > 1 && groups.size() == 1 ? List.of(nameOf(groups.get(0))) : names;
  }

  /**
   * What is worth saying beside the subject: all but the view's own name.
   *
   * @param shares among how many lessons the day's width is shared
   */
  List<String> details(int lesson, View view, int shares) {
    List<String> details =
        new ArrayList<>(
            List.of(pupils(lesson, view, shares), listed(teachers(lesson)), listed(rooms(lesson))));
    if (details.get(view.kind().ordinal()).equals(view.name())) {
      details.remove(view.kind().ordinal());
    }
    details.removeIf(String::isEmpty);
    return details;
  }

  /** A class needs to know which of its parts is meant, more than who else attends. */
  private String pupils(int lesson, View view, int shares) {
    List<Integer> groups = groupsOf(lesson);
    if (view.kind() == View.Kind.CLASS) {
      if (groups.stream().noneMatch(group -> classes.covers(group, view.index()))) {
        String parts =
            listed(
                groups.stream()
                    .filter(group -> classes.overlap(group, view.index()))
                    .map(group -> classes.nameWithin(group, view.index()))
                    .toList());
        return parts.equalsIgnoreCase(school.subjectOf(lesson)) ? "" : parts;
      } else if (shares > 1 || groups.size() > MOST_PARTNERS) {
        return "";
      }
    }
    // One long list would make every row of a grid tall.
    String all = pupils(lesson);
    if (groups.size() == 1 || all.length() <= LETTERS_IN_A_DAY / shares) {
      return all;
    }
    return view.kind() == View.Kind.CLASS
        ? ""
        : language.say("%s groups", groups.size()).replace(' ', '\u00A0');
  }

  String listed(List<String> names) {
    if (names.size() == 1) {
      return names.get(0);
    }
    int shown = names.size() > MOST_NAMED ? MOST_NAMED - 1 : names.size();
    StringJoiner text = new StringJoiner(", ");
    names.subList(0, shown).forEach(text::add);
    return shown == names.size()
        ? text.toString()
        : text + " " + language.say("and %s more", names.size() - shown);
  }

  private List<Integer> groupsOf(int lesson) {
    return school.lessons().get(lesson).groups();
  }

  private String nameOf(int group) {
    return school.groups().get(group).name();
  }
}
