package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cell is read as a person would read it, or the command says how it was read. */
class SpreadsheetCellsTest {
  private static final String LIST =
      """
      class,subject,teacher,periods,room,coupling,doubles
      5a,Maths,Abel,2,Art1
      5b,Maths,Berg,2,Art2
      5a,German,Ortiz,1
      5b,German,Ortiz,1
      """;

  @TempDir Path folder;

  @BeforeEach
  void giveAWeek() throws IOException {
    write("s.week.csv", "days,periods\n5,8");
  }

  /** Writes a file, in which " // " ends a line. */
  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace(" // ", "\n") + "\n");
  }

  private Run convert(String list) throws IOException {
    Files.deleteIfExists(folder.resolve("out.yaml"));
    return gleis("convert", write("s.csv", list), folder.resolve("out.yaml"));
  }

  private String schoolOf(String list) throws IOException {
    convert(list).exits(0);
    return Files.readString(folder.resolve("out.yaml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          5a,A,Abel,4,,- // 5a,B,Berg,4,,-        | 5a,A,Abel,4 // 5a,B,Berg,4
          5a,A,Abel,4,,no // 5a,B,Berg,4,,no      | 5a,A,Abel,4 // 5a,B,Berg,4
          5a,A,Abel,4,-,–,- // 5a,B,Berg,4,none,n/a,no | 5a,A,Abel,4 // 5a,B,Berg,4
          —,A,none,1 // 5a,B,Abel,-               | -,A,-,1 // 5a,B,Abel,0
          5a,A,Abel and Berg,1                    | 5a,A,Abel; Berg,1
          5a,A,"Abel, Berg & Ortiz",1             | 5a,A,Abel; Berg; Ortiz,1
          5ab,A,Abel,1                            | 5a; 5b,A,Abel,1
          5a 5b,A,Abel,1                          | 5a; 5b,A,Abel,1
          5a/b,A,Abel,1                           | 5a; 5b,A,Abel,1
          "5a,b",A,Abel,1                         | 5a; 5b,A,Abel,1
          5a-b,A,Abel,1                           | 5a; 5b,A,Abel,1
          5a,A,Abel,1,Art1/Art2                   | 5a,A,Abel,1,Art1; Art2
          5a,A,Abel,1,Lab1/Lab2                   | 5a,A,Abel,1,Lab1; Lab2
          5a,A,Abel,1,Gym or Hall                 | 5a,A,Abel,1,Gym; Hall
          5a,A,Abel,1,B/12                        | 5a,A,Abel,1,[B/12]
          Total,,,6                               | ,
          5a,Total,-,3 // 5b total,-,-,3          | ,
          ,,,6 // ---,---,---,---                 | ,
          5a,Total Fitness,Sum,1                  | 5a,[Total Fitness],[Sum],1
          """)
  void aRowMeansWhatAPersonReads(String typed, String plain) throws IOException {
    assertThat(schoolOf(LIST + typed)).isEqualTo(schoolOf(LIST + plain));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          5a,A,Abel,2,,Lang // 5a,B,Berg,2,,lang | 2 | 7: the coupling 'lang' differs from 'Lang' only in letter case
          5a,A,Abel or Berg,1       | 2 | 6: 'Abel or Berg' leaves the teacher open
          5a,A,Abel and Cato,1      | 2 | 6: 'Abel and Cato' may be one teacher or several
          5a,A,Abel,1,Art1 + Art2   | 2 | 6: 'Art1 + Art2' asks for several rooms at once
          5a,A,ditto,1              | 2 | 6: the teacher is given as ditto
          5a,A,Abel,n/a             | 2 | 6: 'periods' takes a whole number
          ,,,5                      | 2 | 6: 'subject' is missing
          5a,A,Abel,2,,Lang         | 0 | 6: no other course has the coupling 'Lang'
          5a,A,Abel,2,,x // 5b,B,Berg,2,,x | 0 | 6: 'x' is taken as the label of one coupling, so all 2 courses
          5a,A,Abel,2,,L1 // 5a,B,Berg,2,,L 1 | 0 | 7: 'L1' and 'L 1' are taken as two couplings
          5a,Maths,Abel,2,Art1      | 0 | 6: this repeats the Maths of line 2, and
          5a,Maths,Berg,2           | 0 | 6: this repeats the Maths of line 2 with another teacher
          5a,A,Ortiz.,1             | 0 | 6: 'Ortiz' and 'Ortiz.' are taken as two teachers
          5a,A,Órtiz,1              | 0 | 6: 'Ortiz' and 'Órtiz' are taken as two teachers
          5a,A,Oritz,1              | 0 | 6: 'Ortiz' and 'Oritz' are taken as two teachers
          5a,A,Ms Ortiz,1           | 0 | 6: 'Ortiz' and 'Ms Ortiz' are taken as two teachers
          5a,A,Abel Berg,1          | 0 | 6: 'Abel' and 'Abel Berg' are taken as two teachers
          5a,A,Cato & Dunn,1        | 0 | 6: 'Cato & Dunn' and names like it are taken as one teacher
          5a,A,Abel/Berg,1          | 0 | 6: 'Abel/Berg' and names like it are taken as a team
          5a,A,TBD,1                | 0 | 6: 'TBD' is taken as the name of one teacher
          05 a,A,Abel,1             | 0 | 6: '5a' and '05 a' are taken as two classes
          5a (girls),A,Abel,1       | 0 | 6: '5a' and '5a (girls)' are taken as two classes
          5,A,Abel,1                | 0 | 2: '5' and '5a' are taken as two classes
          5ab,A,Abel,1              | 0 | 6: '5ab' is taken as the classes 5a; 5b
          5a-c,A,Abel,1             | 0 | 6: '5a-c' is not taken as the classes 5a; 5b; 5c
          all,A,Abel,1              | 0 | 6: 'all' is taken as the name of one class
          5a,A,Abel,1,any           | 0 | 6: 'any' is taken as the name of one room
          5a,A,Abel,1,Art 1         | 0 | 6: 'Art1' and 'Art 1' are taken as two rooms
          Total,,,6                 | 0 | 6: this row is taken as a total
          """)
  void aDoubtIsNamed(String row, int code, String message) throws IOException {
    assertThat(convert(LIST + row).exits(code).err()).contains("s.csv:" + message);
  }

  @Test
  void plainAndDeclaredNamesRaiseNoDoubt() throws IOException {
    String more = "1.1,C,T1,1,Lab 2,L\n11,C++,T2,1,,L\n5th,Art,Teacher A,1\n5/1,Art,Teacher B,1";
    assertThat(convert(LIST + more).exits(0).err()).isEmpty();
    write("s.teachers.csv", "name\nAbel\nBerg\nOrtiz\nOrtiz.\nNone");
    assertThat(convert(LIST + "5a,A,Ortiz.,1\n5a,B,None,1").exits(0).err()).isEmpty();
    assertThat(folder.resolve("out.yaml")).content().contains("subject: B, teacher: None");
  }

  @Test
  void columnsThatAreIgnoredAreNamed() throws IOException {
    assertThat(convert("class,subject,,teacher,periods,term,status\n5a,Sport,x,Abel,2,boys,").err())
        .contains("'term' is unknown and ignored", "'status' is unknown", "under no heading")
        .doesNotContain("did you mean");
    assertThat(convert("class,subject,teacher,periods\n5a,Art,Abel,2\n" + LIST).exits(2).err())
        .contains("s.csv:3: these headings differ from those in row 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          week | days,periods // Mon,8 // Tue,7 // Wed,9 // Thu,6 // Fri,5 | days,periods,breaks // 5,9,Mon 9; Tue 8-9; Thu 7-9; Fri 6-9
          week | days,periods // Mon,6 // Tue,6 // Total,12         | days,periods // 2,6
          week | days,periods,breaks // Mon-Thu,1-8,5 // Fri,1-6,-  | days,periods,breaks // 5,8,Mon-Thu 5; Fri 7-8
          week | days,periods // Mon,1 // Tue,2 // Wed,3            | days,periods // 3,3
          week | days,periods,breaks // Monday to Friday,6,none     | days,periods // 5,6
          unavailable | teacher,day,time // Abel,Mon,"1-2,4"        | teacher,times // Abel,Mon 1-2; Mon 4
          unavailable | teacher,when,period // Abel,Mon,1           | teacher,times // Abel,Mon 1
          unavailable | teacher,class,day,period // Abel,-,Mon,all  | teacher,day // Abel,Mon
          rooms | room,size,building // Art1,30,- // Art2,-,none // Total,30 | room,size // Art1,30 // Art2
          rules | teacher,class,max_days_per_week,weight // Abel,-,2,- | teacher,max_days_per_week // Abel,2
          """)
  void anotherTableMeansWhatAPersonReads(String table, String typed, String plain)
      throws IOException {
    write("s." + table + ".csv", typed);
    String school = schoolOf(LIST);
    write("s." + table + ".csv", plain);
    assertThat(school).isEqualTo(schoolOf(LIST));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          week | days,periods // Mon,8 // Tue,7 // Wed,    | 2 | give one for every day
          week | days,periods // Mon,6 // Tue,7 // Wed,8   | 0 | [6, 7, 8] are taken as the names of the periods
          week | days,periods,breaks // Mon,8,4 // Tue,,5  | 0 | each break is taken for every day
          unavailable | teacher,times // Abel,"Mon 1, 2"   | 0 | '2' is taken for every day
          unavailable | teacher,times // Abel,"Mon, Tue 1" | 0 | 'Mon' is taken as the whole day
          unavailable | teacher,times // Abel,MonTue       | 2 | 'MonTue' is no time
          unavailable | teacher,day,period // Abel,Mon,-   | 2 | there is no period '-'
          unavailable | teacher,class,day // Abel,5a,Mon   | 0 | each of the names in this row is taken as unavailable
          """)
  void aDoubtInAnotherTableIsNamed(String table, String text, int code, String message)
      throws IOException {
    write("s." + table + ".csv", text);
    assertThat(convert(LIST).exits(code).err()).contains("s." + table + ".csv:2: ", message);
  }

  @Test
  void aTableUnderAnotherFileNameIsNotLostInSilence() throws IOException {
    write("s - Unavailability.csv", "teacher,day\nAbel,Mon");
    assertThat(convert(LIST).exits(0).err())
        .contains(
            "s - Unavailability.csv: this file is ignored; to have it read, name it s.unavailable.csv");
  }

  @Test
  void checkNamesTheEditsThatDoNotCount() throws IOException {
    Path school = write("s.csv", "class,subject,teacher,periods\n5a,Art,Berg,1\n5a,Maths,Abel,1");
    String header = "day,period,length,class,subject,teacher,room,real_rooms,id,status\n";
    String rows =
        "Tue,2,1,5a,Art,%s,-,,5a/Art/1,placed\nTue,3,%s,5a,Maths,Abel,,,5a/Maths/1,placed";
    assertThat(
            gleis("check", school, write("t.csv", header + rows.formatted("Berg", "1.0")))
                .exits(0)
                .err())
        .isEmpty();
    assertThat(
            gleis("check", school, write("t.csv", header + rows.formatted("Nobody", "3")))
                .exits(0)
                .err())
        .contains(
            "t.csv:2: the teacher 'Nobody' does not count: the lesson 5a/Art/1 has 'Berg'",
            "t.csv:3: the length '3' does not count: the lesson 5a/Maths/1 has '1'");
  }
}
