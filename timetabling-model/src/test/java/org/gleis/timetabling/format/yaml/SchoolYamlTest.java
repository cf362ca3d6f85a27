package org.gleis.timetabling.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gleis.api.Constraint;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.Meaning;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.rule.constraint.Custom;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.timetable.Placement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchoolYamlTest {
  private static final String WEEK = "format: 1\nweek: {days: 3, periods: 4}\n";

  /** Lessons 0 and 1 are Maths of 7a, 2 is Art of its girls, and 3 is Maths of 7b. */
  private static final String SCHOOL =
      WEEK
          + """
      classes: {7a: {size: 20, parts: [girls, boys], unavailable: Wed}, girls: {size: 9}, boys: , 7b: }
      lessons:
        - {class: 7a, subject: Maths, teacher: A, periods: 3, doubles: 1}
        - {class: girls, subject: Art, teacher: B, periods: 1, tags: quiet}
        - {class: 7b, subject: Maths, teacher: A, periods: 1}
      """;

  private static List<Condition> conditions(String rule) {
    return Yaml.read(SCHOOL + "rules: [" + rule + "]").rules().stream()
        .map(Rule::condition)
        .toList();
  }

  @Test
  void aCourseGivesItsLessons() {
    School school = Yaml.read(SCHOOL);
    assertThat(school.lessons())
        .extracting(Lesson::id)
        .containsExactly("7a/Maths/1", "7a/Maths/2", "girls/Art/1", "7b/Maths/1");
    assertThat(school.lessons()).extracting(Lesson::length).containsExactly(2, 1, 1, 1);
    assertThat(school.lessons()).extracting(Lesson::pupils).containsExactly(20, 20, 9, 0);
    assertThat(school.resources().get(3))
        .isEqualTo(new Resource("boys", Resource.Kind.PUPILS, Periods.range(8, 12)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {subject: Maths, max_lessons_per_day: 1}                       | [[0, 1, 3]]
      {each: course, max_lessons_per_day: 1}                         | [[0, 1], [2], [3]]
      {class: [7a, 7b], subject: Maths, max_lessons_per_day: 1}      | [[0, 1], [3]]
      {class: 7a, max_gaps_per_week: 0}                              | [[0, 1, 2], [0, 1]]
      {class: [girls, 7b], each: none, no_overlap: true}             | [[0, 1, 2, 3]]
      {each: teacher, max_days_per_week: 2}                          | [[0, 1, 3], [2]]
      {each: [teacher, class], max_lessons_per_day: 1}               | [[0, 1], [2], [3]]
      {each: subject, same_day: true}                                | [[0, 1, 3], [2]]
      {tag: quiet, during: 1}                                        | [[2]]
      {length: 2, starts_at: 1}                                      | [[0]]
      {lesson: [7b/Maths, 7a/Maths/2], in_order: true}               | [[3, 1]]
      {each: class, subject: Art, in_order: yes, other: {subject: Maths}} | [[2, 0, 1]]
      {same_day: false}                                              | []
      """)
  void selectsAndDivides(String rule, String expected) {
    assertThat(conditions(rule).stream().map(Condition::lessons).toList()).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Tue                 | {4, 5, 6, 7}
      tuesday 2           | {5}
      Tue 2.0             | {5}
      4                   | {3, 7, 11}
      Mon - Tue 1–2       | {0, 1, 4, 5}
      "Mon 1, Wed 3-4"    | {0, 10, 11}
      [Mon 1, {Wed: [1, 3-4]}] | {0, 8, 10, 11}
      """)
  void readsTimes(String words, String periods) {
    assertThat(((Times) conditions("{during: " + words + "}").get(0)).allowed())
        .hasToString(periods);
  }

  @Test
  void aHomeRoomTakesOnlyLessonsThatNothingSendsElsewhere() {
    School school =
        Yaml.read(
            WEEK
                + """
        classes: {a: {home_room: R}, b: }
        lessons:
          - {class: a, subject: Maths, periods: 1}
          - {class: a, subject: Sport, periods: 1, room: Gym}
          - {class: a, subject: Science, periods: 1, equipment: lab}
          - {class: [a, b], subject: Music, periods: 1}
          - {class: a, subject: Latin, periods: 1, coupling: c}
          - {class: a, subject: French, periods: 1, coupling: c}
          - {class: a, subject: Dropped, periods: 0}
        """);
    assertThat(school.rules().get(1).condition()).isEqualTo(new Rooms(List.of(0, 4), List.of(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      rules: [{teacher: a, during: 1}]            | there is no teacher 'a'; did you mean 'A'?
      rules: [{subject: Math, during: 1}]         | there is no subject 'Math'; did you mean 'Maths'?
      rules: [{lesson: 7a/Math, during: 1}]       | did you mean '7a/Maths'?
      rules: [{max_gap_per_week: 1}]              | unknown key 'max_gap_per_week'; did you mean 'max_gaps_per_week'?
      rules: [{teacher: , during: 1}]             | 'teacher' has no value
      rules: [{teacher: A}]                       | the rule asks for nothing
      rules: [{during: Fri}]                      | 'Fri' is no time
      rules: [{during: 3-2}]                      | '3-2' is no time
      rules: [{during: 1, within: Mon}]           | 'within' has no meaning
      rules: [{max_gaps_per_day: 1.5}]            | takes a whole number
      rules: [{during: 1, weight: "1,000"}]       | 'weight' takes a number from 0 to 1000000
      rules: [{each: room, same_day: true}]       | 'each' takes
      rules: [{constraint: nonesuch}]             | nonesuch
      rooms: {V: {made_of: [V]}}                  | is itself made of others
      lessons: []                                 | 'lessons' is given twice, first on line 4
      rule: []                                    | did you mean 'rules'?
      name: a: b                                  | malformed YAML
      name: *nowhere                              | anchor &nowhere
      name: &self [*self]                         | anchor &self
      `  - {class: 7c, subject: Art, periods: 1}` | there is no class '7c'
      `  - {subject: Art, teacher: a, periods: 1}` | differs from 'A' only in letter case
      `  - {subject: Art, periods: 3, doubles: 2}` | 2 doubles do not fit in 3 periods
      `  - {subject: Art, split: 5}`              | from 1 to 4
      `  - {subject: Art}`                        | 'periods' is missing
      `  - {subject: Art, periods: 1, id: 7a/Maths}` | is taken
      """)
  void aFaultNamesItsLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> Yaml.read(SCHOOL + line))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("school.yaml:8: ")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatCannotBeMeant() {
    assertThatThrownBy(() -> Yaml.read("format: 2\nnovelty: 1"))
        .hasMessage("school.yaml:1: format 2 needs a newer Gleis; this one reads format 1");
    assertThatThrownBy(() -> Yaml.read("lessons: []")).hasMessageContaining("'format: 1'");
    assertThatThrownBy(
            () ->
                Yaml.read(WEEK + "lessons: [{subject: M, teacher: [\u00e9, e\u0301], periods: 1}]"))
        .hasMessageContaining("how it is encoded");
    assertThatThrownBy(() -> Yaml.read("# nothing")).hasMessageContaining("empty");
    assertThatThrownBy(() -> Yaml.read(SCHOOL + "---\nformat: 1"))
        .hasMessageContaining("second document");
    assertThatThrownBy(
            () -> Yaml.read(WEEK + "lessons: []\nclasses: {a: {parts: b}, b: {parts: a}}"))
        .hasMessageContaining("circle");
    assertThatThrownBy(
            () ->
                Yaml.read(
                    WEEK
                        + "lessons: [{subject: L, periods: 2, coupling: c}, {subject: F, split: 2, coupling: c}]"))
        .hasMessageContaining("the same doubles");
    assertThatThrownBy(() -> Yaml.read("format: 1\nweek: {days: [1, 2], periods: 4, breaks: 2}"))
        .hasMessageContaining("several ways");
  }

  @Test
  void refusesFilesBeyondTheLimits() {
    assertThatThrownBy(() -> Yaml.read("[".repeat(100_000)))
        .hasMessageContaining("nested more than 20");
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 60; i++) {
      aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThatThrownBy(() -> Yaml.read(aliases.toString()))
        .hasMessageContaining("over 2000000 values");
    assertThatThrownBy(
            () -> Yaml.read(WEEK + "lessons:\n" + "- {subject: M, periods: 25000}\n".repeat(5)))
        .hasMessageContaining("over 100000 lessons");
  }

  @Test
  void aPluginsConstraintTakesTheSelectionOrItsOwn() {
    NamedConstraint apart =
        new NamedConstraint() {
          @Override
          public String name() {
            return "apart";
          }

          @Override
          public List<Parameter> parameters() {
            return List.of(
                new Parameter("lessons", Kind.VARIABLES), new Parameter("n", Kind.INTEGER));
          }

          @Override
          public Constraint create(Arguments arguments) {
            if (arguments.integer("n") < 0) {
              throw new IllegalArgumentException("n is negative");
            }
            return new AllDifferent(arguments.variables("lessons"));
          }
        };
    Function<String, School> read =
        rule ->
            SchoolYaml.read(
                YamlParser.parse("s", 1, SCHOOL + "rules: [" + rule + "]"),
                Pruners.of().plusNamed(apart),
                warning -> {});
    School school = read.apply("{teacher: A, constraint: apart, arguments: {n: 4}}");
    assertThat(school.rules().get(0).condition())
        .isEqualTo(
            new Custom(
                new GuardedConstraint(apart),
                Map.of("lessons", List.of(0, 1, 3)),
                Map.of("n", List.of(4))));
    assertThat(
            Meaning.of(
                SchoolYaml.read(
                    SchoolYaml.document(school), Pruners.of().plusNamed(apart), warning -> {})))
        .isEqualTo(Meaning.of(school));
    assertThat(
            read.apply(
                    "{constraint: apart, arguments: {n: 4, lessons: [{tag: quiet}, 7a/Maths/1]}}")
                .rules()
                .get(0)
                .condition()
                .lessons())
        .containsExactly(0, 2);
    assertThatThrownBy(() -> read.apply("{constraint: apart, arguments: {n: -1}}"))
        .hasMessage("s:8: n is negative");
    assertThatThrownBy(() -> read.apply("{constraint: apart}")).hasMessageContaining("needs 'n'");
  }

  @Test
  void anEarlierTimetableFindsLessonsWhoseIdsShifted() {
    String first = "- {class: a, subject: M, teacher: A, periods: 1}\n";
    String second = "- {class: a, subject: M, teacher: B, periods: 1}\n";
    School before = Yaml.read(WEEK + "lessons:\n" + first + second);
    List<Node> entries =
        List.of(
            TimetableEntries.describe(before, 0, new Placement(3, Room.NONE)),
            TimetableEntries.describe(before, 1, new Placement(7, Room.NONE)));
    School after =
        Yaml.read(WEEK + "lessons:\n" + second + "- {class: a, subject: New, periods: 1}");
    assertThat(TimetableEntries.earlier(after, entries).placements())
        .extracting(Placement::start)
        .containsExactly(7, -1);
    assertThatThrownBy(() -> TimetableEntries.exact(after, entries, unused -> {}))
        .hasMessageContaining("there is no lesson 'a/M~2/1'");
  }
}
