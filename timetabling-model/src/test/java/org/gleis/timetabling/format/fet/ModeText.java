package org.gleis.timetabling.format.fet;

import java.util.List;
import java.util.stream.Stream;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/**
 * A small FET school in another mode: days A to F of hours 1 to 3, which are three whole days or
 * three terms. Teacher T teaches year Y in activities 1 to 6; 1 to 3 have the tag x, and 6 is a
 * double.
 */
final class ModeText {
  static final String HALVES = "Mode=Mornings_Afternoons";
  static final String TERMS = "Mode=Terms Number_of_Terms=3 Number_of_Days_Per_Term=2";

  private ModeText() {}

  /** Rules are such as {@code "TeachersMaxGapsPerDay Max_Gaps=1"}, with "@95" after a soft type. */
  static String school(String mode, String behaviour, List<String> rules) {
    StringBuilder constraints =
        new StringBuilder(FetText.constraint("BasicCompulsoryTime", "100", ""));
    for (String rule : rules) {
      String[] words = (rule.strip() + " ").split(" ", 2);
      String[] type = (words[0] + "@100").split("@", -1);
      constraints.append(FetText.constraint(type[0], type[1], words[1]));
    }
    StringBuilder activities = new StringBuilder();
    for (int id = 1; id <= 6; id++) {
      int length = id == 6 ? 2 : 1;
      activities.append(
          FetText.fields(
              "Activity(Teacher=T,Subject=Art,%sStudents=Y,Duration=%d,Total_Duration=%d,Id=%d,Activity_Group_Id=0)"
                  .formatted(id <= 3 ? "Activity_Tag=x," : "", length, length, id)));
    }
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <fet version="6.8.5">%s
        <Days_List><Number_of_Days>6</Number_of_Days>%s</Days_List>
        <Hours_List><Number_of_Hours>3</Number_of_Hours>%s</Hours_List>
        <Subjects_List><Subject><Name>Art</Name></Subject></Subjects_List>
        <Activity_Tags_List><Activity_Tag><Name>x</Name></Activity_Tag></Activity_Tags_List>
        <Teachers_List><Teacher><Name>T</Name>%s</Teacher></Teachers_List>
        <Students_List><Year><Name>Y</Name></Year></Students_List>
        <Activities_List>%s</Activities_List>
        <Time_Constraints_List>%s</Time_Constraints_List>
        </fet>
        """
        .formatted(
            FetText.fields(mode),
            FetText.fields("ABCDEF".replaceAll("\\w", "Day(Name=$0)")),
            FetText.fields("123".replaceAll("\\w", "Hour(Name=$0)")),
            behaviour.isEmpty()
                ? ""
                : "<%1$s>%2$s</%1$s>".formatted(ModeRules.BEHAVIOUR, behaviour),
            activities,
            constraints);
  }

  /** A row's rules are parted by "+", and a behaviour stands among them as "=Exclusive". */
  static String school(String rules) {
    List<String> all = Stream.of(rules.split("\\+", -1)).map(String::strip).toList();
    return school(
        rules.contains("Term") ? TERMS : HALVES,
        all.stream()
            .filter(it -> it.startsWith("="))
            .map(it -> it.substring(1))
            .findFirst()
            .orElse(ModeRules.UNRESTRICTED),
        all.stream().filter(it -> !it.startsWith("=")).toList());
  }

  /** A timetable such as {@code "A1 A2 B1 C3 D1 E2"}. */
  static Timetable timetable(String shorthand) {
    return new Timetable(
        Stream.of(shorthand.strip().split(" ", -1))
            .map(
                word -> new Placement(3 * (word.charAt(0) - 'A') + word.charAt(1) - '1', Room.NONE))
            .toList());
  }
}
