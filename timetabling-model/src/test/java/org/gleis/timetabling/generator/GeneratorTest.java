package org.gleis.timetabling.generator;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.explain.Counting;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Cohort;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
  @TempDir Path folder;

  private Profile profile(String text) throws IOException {
    return Profile.load(Files.writeString(folder.resolve("own.properties"), text).toString());
  }

  private static int grade(String name) {
    return Integer.parseInt(name.replaceFirst("\\D.*", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "A, 2, 13, 350, 490, 13, 25, 14, 21",
    "B, 5, 13, 610, 680, 16, 32, 23, 25",
    "C, 3, 24, 940, 1010, 16, 32, 33, 36",
    "D, 3, 11, 565, 655, 16, 32, 22, 23"
  })
  void keepsToTable3(
      String name,
      int branches,
      int labs,
      int fewestPupils,
      int mostPupils,
      int smallest,
      int largest,
      int fewestClasses,
      int mostClasses)
      throws IOException {
    Profile profile = Profile.load(name);
    assertThat(profile.choice(Profile.BRANCH).weights()).hasSize(branches);
    for (int seed = 1; seed <= 6; seed++) {
      School school = Generator.generate(profile, seed, true);
      List<Group> classes =
          school.groups().stream()
              .filter(group -> group.level() == 0 && grade(group.name()) <= 11)
              .toList();
      assertThat(school.rooms()).hasSize(labs);
      assertThat(classes).hasSizeBetween(fewestClasses, mostClasses);
      assertThat(classes.stream().mapToInt(Group::size).sum()).isBetween(fewestPupils, mostPupils);
      for (Group form : classes) {
        boolean special = name.equals("B") && grade(form.name()) == 11;
        assertThat(form.size()).isBetween(special ? 13 : smallest, special ? 25 : largest);
      }
      assertThat(school.groups()).map(Group::name).contains("5a", "12", "13");
      assertThat(school.lessons()).allMatch(lesson -> lesson.teachers().size() == 1);
      for (Cohort cohort : new Occupancy(school).cohorts()) {
        if (cohort.kind() == Resource.Kind.PUPILS) {
          assertThat(cohort.isFull())
              .isEqualTo(grade(school.resources().get(cohort.resources().get(0)).name()) <= 10);
        } else {
          assertThat(cohort.load()).isLessThanOrEqualTo(24);
        }
      }
      assertThat(Counting.check(school)).isEmpty();
    }
  }

  @Test
  void oneSeedGivesOneSchool() throws IOException {
    School school = Generator.generate(Profile.load("A"), 7, true);

    assertThat(Generator.generate(Profile.load("a"), 7, true).lessons())
        .isEqualTo(school.lessons());
    assertThat(Generator.generate(Profile.load("A"), 8, true).lessons())
        .isNotEqualTo(school.lessons());
  }

  @Test
  void heedingTracksAvoidsOverloadsAndChangesOnlyTeachers() throws IOException {
    Profile crossing =
        profile("extends = A\nteachers.subjects = Italian/Chemistry/Physics practical");
    int overloaded = 0;
    for (int seed = 1; seed <= 6; seed++) {
      School careless = Generator.generate(crossing, seed, false);
      School careful = Generator.generate(crossing, seed, true);
      overloaded += new Tracks(new Occupancy(careless)).overloads().size();
      assertThat(new Tracks(new Occupancy(careful)).overloads()).isEmpty();
      assertThat(withoutTeachers(careful)).isEqualTo(withoutTeachers(careless));
    }
    assertThat(overloaded).isPositive();
  }

  private static List<List<Object>> withoutTeachers(School school) {
    return school.lessons().stream()
        .map(
            it ->
                List.<Object>of(
                    it.subject(), it.groups(), it.length(), it.coupling(), it.equipment()))
        .toList();
  }

  @Test
  void canCoupleBranchesInPlaceOfDividingClasses() throws IOException {
    School school = Generator.generate(profile("extends = B\nbranches.coupled = true"), 1, true);

    assertThat(school.groups()).allMatch(group -> group.level() == 0);
    assertThat(school.lessons()).map(Lesson::coupling).anyMatch(label -> label.contains("Branch"));
    assertThat(Counting.check(school)).isEmpty();
  }

  @Test
  void teachersWhoSpanBranchesAreOverloadedUnlessTracksAreHeeded() throws IOException {
    Profile plain = Profile.load("B");
    Profile spanning = plain.assuming("spanning-teachers");
    int overloads = 0;
    for (int seed = 1; seed <= 4; seed++) {
      School careless = Generator.generate(spanning, seed, false);
      School usual = Generator.generate(plain, seed, false);
      overloads += Tracks.of(careless).overloads().size();
      assertThat(Tracks.of(usual).overloads()).isEmpty();
      assertThat(Tracks.of(Generator.generate(spanning, seed, true)).overloads()).isEmpty();
      assertThat(withoutTeachers(careless)).isEqualTo(withoutTeachers(usual));
    }
    assertThat(overloads).isPositive();
  }

  @Test
  void assumptionsSetTheirKeysOverThoseOfTheFileInAnyOrder() throws IOException {
    Profile assumed =
        profile("extends = A\nteachers.daily-slack = 0")
            .assuming("coupled-branches")
            .assuming("spanning-teachers")
            .assuming("loose-bound");
    Profile written =
        profile(
            """
            extends = A
            teachers.span-branches = 100
            teachers.daily-slack = 2
            teachers.daily-floor = 6
            branches.coupled = true
            """);

    assertThat(assumed.definition()).isEqualTo(written.definition());
    assertThat(assumed.name()).isEqualTo("own+spanning-teachers+loose-bound+coupled-branches");
    assertThatThrownBy(() -> written.assuming("loose")).hasMessageContaining("'loose' is none of");
  }

  @Test
  void readsAProfileAsWindowsSavesIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("own.properties"),
            "extends = A \r\nlabs = 1\u00A0Küche 20\r\nneeds.Küche = Art",
            UTF_16);

    assertThat(Generator.generate(Profile.load(file.toString()), 1, true).rooms())
        .map(room -> room.name())
        .containsExactly("Küche 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "pupil = 400                | :2: pupil: a profile has no such key",
        "pupils = 500-400           | :2: pupils: '400' is not a whole number from 500 to 10000",
        "pupils = 2000              | do not fit its class sizes",
        "branches = circus 10       | :2: branches: no key branch.circus lists its subjects",
        "branch.science = Physics 4 | :2: branch.science: grade 9 has 5 periods for it, not 4",
        "labs = gym                 | :2: labs: 'gym' is not a count, equipment and seats",
        "bands = Maths              | :2: bands: 'Maths' is not a name followed by a number",
        "week.days = 2              | periods do not fit a week of 16",
        "needs.gym = sport          | :2: needs.gym: 'sport' is no subject of this profile",
        "labs = 2 Gym 30            | :2: labs: 'Gym' is no equipment under needs.*",
        "extends = E                | :2: extends: 'E' is none of A, B, C, D"
      })
  void namesTheFaultOfAProfile(String line, String message) {
    assertThatThrownBy(() -> Generator.generate(profile("extends = A\n" + line), 1, true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
