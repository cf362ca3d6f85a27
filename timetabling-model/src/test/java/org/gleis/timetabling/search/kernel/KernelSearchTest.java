package org.gleis.timetabling.search.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gleis.api.Constraint;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.yaml.SchoolYaml;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.generator.Generator;
import org.gleis.timetabling.generator.Profile;
import org.gleis.timetabling.rule.constraint.Custom;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.FullSchools;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class KernelSearchTest {
  private static final Effort EFFORT = Effort.of(Pruners.defaults());

  /** A plugin's constraint: the first lesson starts three periods after the second. */
  private static final NamedConstraint THREE_AFTER =
      new NamedConstraint() {
        @Override
        public String name() {
          return "three_after";
        }

        @Override
        public List<Parameter> parameters() {
          return List.of(new Parameter("of", Kind.VARIABLES));
        }

        @Override
        public Constraint create(Arguments arguments) {
          return new Comparison(
              arguments.variables("of").get(0), Relation.EQ, arguments.variables("of").get(1), 3);
        }
      };

  @Test
  void postedTracksKeepEveryTimetable() {
    Pruners all = EFFORT.pruners().with("pruners.enabled", "*, track.matching");
    int possible = 0;
    for (int seed = 200; seed < 260; seed++) {
      School school = FullSchools.tiny(seed);
      SchoolModel model =
          new SchoolModel(school, SchoolModel.Purpose.PAPER, true, false, () -> false);
      long found =
          new Solver(model.model(), all).enumerate(solution -> true).statistics().solutions();
      assertThat(found).as("seed %s", seed).isEqualTo(AllTimetables.valid(school).size());
      possible += found > 0 ? 1 : 0;
    }
    assertThat(possible).isGreaterThan(10);
  }

  @Test
  void aTrackNarrowsWhatClashesDoNot() {
    Schools builder = new Schools(1, 4);
    builder.lessons(2, "Sport", "1a 1b P");
    builder.lessons(2, "Maths", "1a M");
    builder.lessons(2, "Art", "1b A");
    School school = builder.absent("M", 0).build();

    assertThat(KernelSearch.narrow(school, EFFORT.withTracks(false)).starts().orElseThrow().get(4))
        .isEqualTo(Periods.range(0, 4));
    assertThat(KernelSearch.narrow(school, EFFORT).starts().orElseThrow().get(4))
        .isEqualTo(Periods.range(1, 4));
  }

  @Test
  void thePapersSearchAscendsKeepsToTheGridAndTakesTheSmallestRoom() {
    Schools builder = new Schools(1, 6);
    builder.lessons(2, "Maths", "1a M");
    int art = builder.lesson("Art", "1b A", 2, "");
    School plain =
        builder.absent("A", 0).hard("studio", new Rooms(List.of(art), List.of(0, 1, 2))).build();
    List<Room> rooms = List.of(room("Hall", 90), room("Lab", 30, "gas"), room("Plain", 30));
    School school =
        new School(
            "",
            plain.week(),
            plain.resources(),
            plain.groups(),
            rooms,
            plain.lessons(),
            plain.rules());

    assertThat(KernelSearch.paper(school, EFFORT).timetable().placements())
        .containsExactly(new Placement(0, -1), new Placement(1, -1), new Placement(2, 2));
  }

  private static Room room(String name, int seats, String... equipment) {
    return new Room(name, seats, "", List.of(equipment), Periods.NONE, List.of());
  }

  @Test
  void aStopWhileAPluginPostsIsNotItsFault() {
    AtomicBoolean posting = new AtomicBoolean();
    NamedConstraint lengthy =
        new NamedConstraint() {
          @Override
          public String name() {
            return "lengthy";
          }

          @Override
          public List<Parameter> parameters() {
            return List.of(new Parameter("of", Kind.VARIABLES));
          }

          @Override
          public void build(Arguments arguments, Builder builder) {
            posting.set(true);
            for (int part = 0; part < 1000; part++) {
              builder.require(THREE_AFTER.create(arguments));
            }
          }
        };
    String text =
        """
        format: 1
        week: {days: 1, periods: 4}
        lessons: [{class: a, subject: Art, periods: 2}]
        rules: [{class: a, constraint: lengthy}]
        """;
    School school =
        SchoolYaml.read(
            YamlParser.parse("s", 1, text), EFFORT.pruners().plusNamed(lengthy), warning -> {});
    posting.set(false);

    assertThatThrownBy(
            () -> new SchoolModel(school, SchoolModel.Purpose.PAPER, true, false, posting::get))
        .isInstanceOf(Logic.Stopped.class);
  }

  @Test
  void postsAPluginsRuleHardOrSoft() {
    for (double weight : List.of(Rule.HARD, 5.0, 1.0)) {
      Schools builder = new Schools(1, 4);
      List<Integer> lessons = builder.lessons(2, "Maths", "1a M");
      builder.rule("plugin", new Custom(THREE_AFTER, Map.of("of", lessons), Map.of()), weight);
      School school =
          builder.rule("early", new Times(lessons, Periods.range(0, 2), true), 2).build();

      Attempt attempt = KernelSearch.complete(school, EFFORT, null, true, found -> {});
      assertThat(attempt.status()).isEqualTo(Status.OPTIMAL);
      assertThat(Checker.check(school, attempt.timetable()).soft()).isEqualTo(Math.min(weight, 2));
    }
  }

  @Test
  void claimsNoOptimumWhenWeightsHadToBeRounded() {
    Schools builder = new Schools(1, 4);
    List<Integer> lessons = builder.lessons(3, "Maths", "1a M");
    builder.rule("huge", new Times(lessons, Periods.range(0, 2), true), 1_000_000);
    School school =
        builder.rule("tiny", new Times(lessons, Periods.range(1, 4), true), 0.000001).build();

    assertThat(KernelSearch.complete(school, EFFORT, null, true, found -> {}).status())
        .isEqualTo(Status.SOLVED);
  }

  @Test
  void stopsAtItsLimitsWithTheDeepestPartialTimetable() throws IOException {
    School school = Generator.generate(Profile.load("A"), 1, true);
    Attempt stopped = KernelSearch.paper(school, EFFORT.withDeadEnds(1));

    assertThat(stopped.status()).isEqualTo(Status.UNKNOWN);
    assertThat(stopped.statistics().deadEnds()).isEqualTo(1);
    assertThat(stopped.timetable().unplaced().size()).isBetween(1, school.lessons().size() - 1);
    assertThat(Checker.check(school, stopped.timetable()).hard())
        .isEqualTo(stopped.timetable().unplaced().size());
    for (Effort none : List.of(EFFORT.withTime(Duration.ZERO), EFFORT.withCancelled(() -> true))) {
      assertThat(KernelSearch.paper(school, none).statistics().nodes()).isZero();
      assertThat(KernelSearch.complete(school, none, null, true, found -> {}).status())
          .isEqualTo(Status.UNKNOWN);
      assertThat(KernelSearch.narrow(school, none).starts()).isPresent();
    }
  }

  @Test
  void completesAPartialTimetableOnceEnoughIsFreed() {
    Schools builder = new Schools(1, 2);
    builder.lessons(1, "Maths", "1a M");
    builder.lessons(1, "Art", "1a A");
    Neighbourhoods neighbourhoods =
        new Neighbourhoods(builder.absent("A", 1).build(), EFFORT, false);
    Timetable stuck = new Timetable(List.of(new Placement(0, -1), Placement.UNPLACED));
    BitSet freed = new BitSet();

    assertThat(neighbourhoods.solve(stuck, freed, 10).status()).isEqualTo(Status.IMPOSSIBLE);
    freed.set(0);
    assertThat(neighbourhoods.solve(stuck, freed, 10).timetable().placements())
        .containsExactly(new Placement(1, -1), new Placement(0, -1));
  }
}
