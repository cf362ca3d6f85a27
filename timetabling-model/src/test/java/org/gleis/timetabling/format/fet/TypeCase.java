package org.gleis.timetabling.format.fet;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One constraint on a variant of {@link FetText}'s school that has a fourth day, D, no virtual
 * room, and room P in the South. Its fields may use these shorthands:
 *
 * <pre>
 * #135          the activities 1, 3 and 5
 * &#64;             at most one of the tags x and y
 * [Tag:A1,B2]   time slots, each in a Tag
 * {A1,A2;B1}    sets of time slots
 * </pre>
 *
 * @param variant O for Official, M for Mornings-Afternoons and B for Block-Planning. N is M with
 *     the tags N1, N2 and N3 on activities 1 to 3. C is O with R open only at A1 and the rooms of
 *     the South only from A2 to A4 and at B1 and B2. V and BV are O and B with the virtual room, of
 *     which S is no part.
 */
record TypeCase(String variant, String type, String fields) {
  private static String slots(String tag, String list) {
    String[] slots = list.split(",", -1);
    return "Number_of_%s=%d ".formatted(tag.replaceFirst("Slot|Time$", "$0s"), slots.length)
        + Stream.of(slots)
            .map(slot -> "%s(Day=%c,Hour=%c)".formatted(tag, slot.charAt(0), slot.charAt(1)))
            .collect(joining(" "));
  }

  private static String sets(String list) {
    String[] sets = list.split(";", -1);
    return "Number_of_Selected_Sets_of_Time_Slots=%d ".formatted(sets.length)
        + Stream.of(sets)
            .map(set -> slots("Selected_Time_Slot", set))
            .map("<Selected_Set_of_Time_Slots>%s </Selected_Set_of_Time_Slots>"::formatted)
            .collect(joining());
  }

  private String expanded() {
    String text =
        fields
            .replace("-", "")
            .replace(
                "@",
                "Maximum_Allowed_Activity_Tags=1 Number_of_Activity_Tags=2 Activity_Tag=x Activity_Tag=y");
    text =
        Pattern.compile("#(\\d+)")
            .matcher(text)
            .replaceAll(
                ids ->
                    "Number_of_Activities="
                        + ids.group(1).length()
                        + ids.group(1).replaceAll("\\d", " Activity_Id=$0"));
    text =
        Pattern.compile("\\[(\\w+):(.*?)]")
            .matcher(text)
            .replaceAll(list -> slots(list.group(1), list.group(2)));
    return Pattern.compile("\\{(.*?)}").matcher(text).replaceAll(list -> sets(list.group(1)));
  }

  private static String openOnly(String room, String open) {
    String closed =
        Stream.of("A", "B", "C", "D")
            .flatMap(day -> Stream.of(1, 2, 3, 4, 5).map(hour -> day + hour))
            .filter(slot -> !open.contains(slot))
            .collect(joining(","));
    return FetText.constraint(
        "RoomNotAvailableTimes", "100", "Room=" + room + " " + slots("Not_Available_Time", closed));
  }

  String text(String weight) {
    String rule = FetText.constraint(type, weight, expanded());
    String text =
        variant.equals("C")
            ? FetText.school(
                rule,
                openOnly("R", "A1"),
                openOnly("S", "A2 A3"),
                openOnly("Q", "A3 A4"),
                openOnly("P", "B1 B2"))
            : FetText.school(rule);
    text =
        text.replace("6.8.5", "7.12.0")
            .replace("<Number_of_Days>3", "<Number_of_Days>4")
            .replace("</Days_List>", FetText.fields("Day(Name=D)") + "</Days_List>")
            .replace("<Name>P</Name>", "<Name>P</Name><Building>South</Building>");
    text =
        variant.endsWith("V")
            ? text.replace("<Real_Room>S<", "<Real_Room>P<")
            : text.replaceAll("<Room><Name>V.*</Room></Rooms_List>", "</Rooms_List>");
    if (variant.equals("N")) {
      text =
          text.replaceFirst("<Activity_Tag>x<", "<Activity_Tag>N3<")
              .replace(">x<", ">N1<")
              .replace(">y<", ">N2<")
              .replace(
                  "<Activity_Tags_List>",
                  "<Activity_Tags_List>" + FetText.fields("Activity_Tag(Name=N3)"));
    } else if (type.contains("OverlapCompletely")) {
      // FET wants its activities to be equally long.
      text =
          text.replaceAll(
              "Duration>1(</Duration> ?<Total_Duration>)1(</Total_Duration> ?<Id>5)",
              "Duration>2$12$2");
    }
    return switch (variant) {
      case "M", "N" ->
          text.replace("Official", "Mornings_Afternoons")
              .replaceAll(
                  "<Teacher><Name>.</Name>",
                  "$0" + FetText.fields("Mornings_Afternoons_Behavior=Unrestricted"));
      case "B", "BV" -> text.replace("Official", "Block_Planning");
      default -> text;
    };
  }

  FetFile file(String weight) {
    return FetText.read(text(weight));
  }
}
