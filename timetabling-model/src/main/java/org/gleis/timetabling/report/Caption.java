package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Who attends and teaches a lesson, and where, as text. */
record Caption(String subject, String classes, int classCount, String teachers, String rooms) {
  private static final int MOST_NAMED = 6;
  private static final int LETTERS_IN_A_DAY = 64;

  /** The caption of each lesson. */
  static List<Caption> all(School school, Timetable timetable) {
    List<Caption> captions = new ArrayList<>();
    for (Lesson lesson : school.lessons()) {
      Placement at = timetable.of(captions.size());
      List<Integer> rooms =
          at.parts().isEmpty() && at.room() != Room.NONE ? List.of(at.room()) : at.parts();
      captions.add(
          new Caption(
              lesson.subject(),
              names(lesson.groups(), group -> school.groups().get(group).name()),
              lesson.groups().size(),
              names(lesson.teachers(), teacher -> school.resources().get(teacher).name()),
              names(rooms, room -> school.rooms().get(room).name())));
    }
    return captions;
  }

  private static String names(List<Integer> indices, IntFunction<String> name) {
    StringJoiner names = new StringJoiner(", ");
    int shown = indices.size() > MOST_NAMED ? MOST_NAMED - 1 : indices.size();
    for (int index : indices.subList(0, shown)) {
      names.add(name.apply(index));
    }
    return shown == indices.size()
        ? names.toString()
        : names + " and " + (indices.size() - shown) + " more";
  }

  /** The caption for one of several columns. One long list would make every row of a grid tall. */
  Caption narrowedTo(int columns) {
    return classCount > 1 && classes.length() > LETTERS_IN_A_DAY / columns
        ? new Caption(subject, classCount + "\u00A0groups", classCount, teachers, rooms)
        : this;
  }

  /** What is worth saying beside the subject: all but the view's own name. */
  List<String> details(View view) {
    List<String> details = new ArrayList<>(List.of(classes, teachers, rooms));
    if (details.get(view.kind().ordinal()).equals(view.name())) {
      details.remove(view.kind().ordinal());
    }
    details.removeIf(String::isEmpty);
    return details;
  }

  /** A hue in degrees for each subject; the golden angle keeps neighbours apart. */
  static Map<String, Integer> hues(School school) {
    Map<String, Integer> hues = new HashMap<>();
    for (Lesson lesson : school.lessons()) {
      hues.putIfAbsent(lesson.subject(), (int) ((210 + hues.size() * 137.508) % 360));
    }
    return hues;
  }
}
