package org.gleis.timetabling.format.fet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.timetabling.format.fetexport.FetExport;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/**
 * A small FET school to hang constraints on: days A to C of hours 1 to 5, and five activities.
 *
 * <pre>
 * 1, 2  Maths (one split activity)  teacher T  year Y     tag x
 * 3     Maths, two hours            teacher T  group G1   tag y
 * 4     Art                         teacher U  group G2   tag y
 * 5     Art                         teacher U  year Z
 * 6     inactive
 * </pre>
 */
final class FetText {
  private FetText() {}

  /** Elements from a shorthand such as {@code "Teacher=T Slot(Day=A,Hour=1)"}. */
  static String fields(String shorthand) {
    return shorthand
        .replaceAll("(\\w+)=([^\\s,()]*)", "<$1>$2</$1>")
        .replaceAll("(\\w+)\\(([^)]*)\\)", "<$1>$2</$1>")
        .replace(",", "");
  }

  static String constraint(String type, String weight, String shorthand) {
    return "<Constraint%s><Weight_Percentage>%s</Weight_Percentage>%s</Constraint%s>\n"
        .formatted(type, weight, fields(shorthand), type);
  }

  private static String named(String tag, String... names) {
    return Stream.of(names)
        .map(name -> fields(tag + "(Name=" + name + ")"))
        .collect(Collectors.joining());
  }

  private static String activity(int id, int split, int length, String shorthand) {
    int total = split > 0 ? 2 : length;
    return "<Activity>%s</Activity>\n"
        .formatted(
            fields(
                "%s Duration=%d Total_Duration=%d Id=%d Activity_Group_Id=%d"
                    .formatted(shorthand, length, total, id, split)));
  }

  static String school(String... constraints) {
    List<String> time = new ArrayList<>(List.of(constraint("BasicCompulsoryTime", "100", "")));
    List<String> space = new ArrayList<>(List.of(constraint("BasicCompulsorySpace", "100", "")));
    for (String constraint : constraints) {
      (constraint.matches("(?s)<\\w*(Room|Building).*") ? space : time).add(constraint);
    }
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <fet version="6.8.5">
        <Mode>Official</Mode>
        <Days_List><Number_of_Days>3</Number_of_Days>%s</Days_List>
        <Hours_List><Number_of_Hours>5</Number_of_Hours>%s</Hours_List>
        <Subjects_List>%s</Subjects_List><Activity_Tags_List>%s</Activity_Tags_List>
        <Teachers_List>%s</Teachers_List>
        <Students_List><Year>%s</Year>%s</Students_List>
        <Activities_List>
        %s</Activities_List>
        <Buildings_List>%s</Buildings_List>
        <Rooms_List>%s<Room>%s</Room></Rooms_List>
        <Time_Constraints_List>
        %s</Time_Constraints_List>
        <Space_Constraints_List>
        %s</Space_Constraints_List>
        </fet>
        """
        .formatted(
            named("Day", "A", "B", "C"),
            named("Hour", "1", "2", "3", "4", "5"),
            named("Subject", "Maths", "Art"),
            named("Activity_Tag", "x", "y"),
            named("Teacher", "T", "U"),
            fields(
                "Name=Y Number_of_Students=20 Group(Name=G1,Number_of_Students=10) Group(Name=G2,Number_of_Students=10)"),
            fields("Year(Name=Z,Number_of_Students=5)"),
            activity(1, 1, 1, "Teacher=T Subject=Maths Activity_Tag=x Students=Y")
                + activity(2, 1, 1, "Teacher=T Subject=Maths Activity_Tag=x Students=Y")
                + activity(3, 0, 2, "Teacher=T Subject=Maths Activity_Tag=y Students=G1")
                + activity(4, 0, 1, "Teacher=U Subject=Art Activity_Tag=y Students=G2")
                + activity(5, 0, 1, "Teacher=U Subject=Art Students=Z")
                + activity(6, 0, 1, "Teacher=U Subject=Art Students=Z Active=false"),
            named("Building", "North", "South"),
            fields(
                "Room(Name=R,Building=North,Capacity=30) Room(Name=S,Building=South,Capacity=30)"
                    + " Room(Name=Q,Building=South,Capacity=10) Room(Name=P,Capacity=30)"),
            fields(
                "Name=V Capacity=30 Virtual=true Number_of_Sets_of_Real_Rooms=2"
                    + " Set_of_Real_Rooms(Number_of_Real_Rooms=2,Real_Room=R,Real_Room=S)"
                    + " Set_of_Real_Rooms(Number_of_Real_Rooms=2,Real_Room=Q,Real_Room=P)"),
            String.join("", time),
            String.join("", space));
  }

  static XmlFile xml(String text) {
    return new XmlFile("school.fet", text.getBytes(UTF_8));
  }

  static FetFile read(String text) {
    return new FetFile(xml(text));
  }

  /** A school after its way through a school file to FET, on which nothing may be lost. */
  static FetFile exported(School school) throws IOException {
    FetExport export = new FetExport(Yaml.read(Yaml.write(school)));
    assertThat(export.losses()).allMatch(loss -> loss.contains("only FET 7"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    export.write(out);
    return read(out.toString(UTF_8));
  }

  /** A timetable such as {@code "A1R A2 B1VRQ ..."}: day, hour, and the room with its parts. */
  static Timetable timetable(String shorthand) {
    List<Placement> placements = new ArrayList<>();
    for (String word : shorthand.split(" ", -1)) {
      List<Integer> rooms = word.substring(2).chars().map("RSQPV"::indexOf).boxed().toList();
      int start = 5 * (word.charAt(0) - 'A') + word.charAt(1) - '1';
      placements.add(
          rooms.isEmpty()
              ? new Placement(start, Room.NONE)
              : new Placement(start, rooms.get(0), rooms.subList(1, rooms.size())));
    }
    return new Timetable(placements);
  }
}
