package org.gleis.timetabling.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gleis.timetabling.School;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables under German headings, and under those of FET's CSV files. */
class OtherHeadingsTest {
  private static final Map<String, String> GERMAN =
      Map.of(
          "Unterricht",
              "Klasse;Fach;Lehrer;Stunden;Raum;Kopplung;Doppelstunden;Gruppe;Woche;Bemerkung\n"
                  + "7a;F;T1;2;R1;Sprache;1;;;neu\n7a;L;T2;2;R2;Sprache;1;;;\n7a;Sp;T1;1;;;;Jungen;A;",
          "Sperrzeiten", "Lehrer;Klasse;Raum;Tag;Stunde\nT1;;;Di;alle",
          "Zeitraster", "Tage;Stunden;Pause nach;Schule\nMo-Do;6;2;Schule am See",
          "Klassen", "Klasse;Groesse;Teilungen\n7a;28;[[Jungen, Mädchen]]",
          "Lehrkräfte", "Kürzel;Deputat;Max. Stunden pro Tag\nT1;24;5\nT2;;",
          "Regeln", "Je;Max. Hohlstunden pro Woche;Gewicht\nKlasse;0;hart",
          "Wünsche", "Wunsch;Gewicht\nVerteilung;3");
  private static final Map<String, String> ENGLISH =
      Map.of(
          "lessons",
              "class;subject;teacher;periods;room;coupling;doubles;group;week\n"
                  + "7a;F;T1;2;R1;Sprache;1;;\n7a;L;T2;2;R2;Sprache;1;;\n7a;Sp;T1;1;;;;Jungen;A",
          "unavailable", "teacher;day\nT1;Di",
          "week", "days;periods;recess_after;school\nMo, Di, Mi, Do;6;2;Schule am See",
          "classes", "class;size;divisions\n7a;28;[[Jungen, Mädchen]]",
          "teachers", "teacher;load;max_periods_per_day\nT1;24;5\nT2;;",
          "rules", "each;max_gaps_per_week;weight\nclass;0;hard",
          "wishes", "wish;weight\nspread;3");

  @TempDir Path folder;

  private School workbook(Map<String, String> sheets) throws IOException {
    Path file = Files.createTempFile(folder, "school", ".xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", null)) {
      sheets.forEach(
          (name, text) -> {
            Worksheet sheet = book.newWorksheet(name);
            List<String> rows = text.lines().toList();
            for (int row = 0; row < rows.size(); row++) {
              String[] cells = rows.get(row).split(";", -1);
              for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
              }
            }
          });
    }
    return School.read(file);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aGermanWorkbookIsItsEnglishTwin() throws IOException {
    School german = workbook(GERMAN);
    assertThat(german.warnings()).isEmpty();
    assertThat(german.toYaml()).isEqualTo(workbook(ENGLISH).toYaml());
  }

  @Test
  void aGermanListHasGermanDaysAndTablesBesideIt() throws IOException {
    file("plan.sperrzeiten.csv", "Lehrer;Zeiten\nT1;Mittwoch 1-2");
    School school = School.read(file("plan.csv", "Klasse;Fach;Lehrer/in;Wst.\n7a;D;T1;2"));
    assertThat(school.days()).containsExactly("Mo", "Di", "Mi", "Do", "Fr");
    assertThat(school.toYaml()).contains("Mi 1-2");
  }

  @Test
  void germanWordsBesideAnEnglishListStayNotes() throws IOException {
    School school =
        workbook(
            Map.of(
                "Lessons",
                "class;subject;teacher;periods;Lehrer\n7a;D;T1;2;Long name",
                "Lehrer",
                "Name\nLong name"));
    assertThat(school.teachers()).containsExactly("T1");
    assertThat(school.warnings())
        .anyMatch(it -> it.contains("'Lehrer' is unknown"))
        .anyMatch(it -> it.contains("sheet is ignored"));
  }

  @Test
  void readsFetsActivitiesWithTheStudentsBesideThem() throws IOException {
    file(
        "s_students.csv",
        """
        "Year","Number of Students per Year","Group","Number of Students per Group","Subgroup","Number of Students per Subgroup"
        "5",50,,,,
        "5",50,"5a",26,,
        "5",50,"5b",24,,
        """);
    School school =
        School.read(
            file(
                "s_activities.csv",
                """
                "Students Sets","Subject","Teachers","Activity Tags","Total Duration","Split Duration","Min Days","Weight","Consecutive","Comments"
                "5a+5b","Sport","T1+Doe, J.","out+loud",3,"2+1",2,100,0,""
                "5","Art","","",2,"1+1",1,95,1,""
                "","Meeting","T1","",2,"",,,,""
                """));
    assertThat(school.lessons()).map(it -> it.length()).containsExactly(2, 1, 1, 1, 2);
    assertThat(school.teachers()).containsExactly("T1", "Doe, J.");
    assertThat(school.lessons().get(0).tags()).containsExactly("out", "loud");
    assertThat(school.toYaml())
        .contains("parts: [5a, 5b]", "min_days_apart: 2", "adjacent_if_same_day: true")
        .doesNotContain("min_days_apart: 1");
    assertThat(school.warnings()).anyMatch(it -> it.contains("s_activities.csv:3: Min Days"));
  }
}
