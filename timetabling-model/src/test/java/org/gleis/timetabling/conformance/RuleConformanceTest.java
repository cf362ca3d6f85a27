package org.gleis.timetabling.conformance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bundled family conforms, and each kind of wrong form is found. */
class RuleConformanceTest {
  private static final int SCHOOLS = Integer.getInteger("gleis.schools", 120);

  static List<RuleFamily> bundled() {
    return RuleFamilies.bundled().all();
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void theBundledFamiliesConform(RuleFamily family) {
    RuleConformance.of(family).schools(SCHOOLS).verify();
  }

  /** Each lesson that starts in a day's first period deviates. It has the definition alone. */
  static class NotFirst implements RuleFamily, Condition {
    final List<Integer> lessons;

    NotFirst(List<Integer> lessons) {
      this.lessons = lessons;
    }

    @Override
    public List<String> keys() {
      return List.of("not_first");
    }

    @Override
    public Condition read(Statement statement) {
      return new NotFirst(statement.lessons());
    }

    @Override
    public List<Integer> lessons() {
      return lessons;
    }

    @Override
    public void check(TimetableView timetable, Findings findings) {
      for (int lesson : timetable.placed(lessons)) {
        findings.add(
            timetable.school().week().hourOf(timetable.start(lesson)) == 0 ? 1 : 0,
            List.of(lesson),
            () -> "early");
      }
    }

    @Override
    public String sentence(Words words) {
      return "not first";
    }

    @Override
    public Map<String, Object> keys(SchoolView school) {
      return Map.of("not_first", true);
    }
  }

  private static RuleFamily sampling(Function<List<Integer>, Condition> maker) {
    return new NotFirst(List.of()) {
      @Override
      public Condition sample(Statement drawn) {
        return maker.apply(drawn.lessons());
      }
    };
  }

  private static void isFound(String message, Function<List<Integer>, Condition> maker) {
    assertThatThrownBy(() -> RuleConformance.of(sampling(maker)).verify())
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDefinitionAloneIsEnough() {
    RuleConformance.of(new NotFirst(List.of())).schools(SCHOOLS / 2).verify();
  }

  @Test
  void findsAWrongTerm() {
    isFound(
        "by shape()",
        lessons ->
            new NotFirst(lessons) {
              @Override
              public void shape(Structure structure) {
                structure.starts(lessons, (start, length) -> start == 0 ? 1 : 0);
              }
            });
  }

  @Test
  void findsAWrongEncoding() {
    isFound(
        "kernel's form",
        lessons ->
            new NotFirst(lessons) {
              @Override
              public boolean encode(Encoding encoding) {
                lessons.forEach(lesson -> encoding.forbid(encoding.startsAt(lesson, 0)));
                return true;
              }
            });
  }

  @Test
  void findsAWrongBound() {
    isFound(
        "bound()",
        lessons ->
            new NotFirst(lessons) {
              @Override
              public void bound(Bounds bounds) {
                bounds.atLeast(lessons.size() / 2);
              }
            });
  }

  @Test
  void findsAWrongTrait() {
    isFound(
        "MONOTONE",
        lessons ->
            new NotFirst(lessons) {
              @Override
              public void check(TimetableView timetable, Findings findings) {
                super.check(timetable, findings);
                findings.add(
                    2 * (lessons.size() - timetable.placed(lessons).size()),
                    lessons,
                    () -> "unplaced");
              }

              @Override
              public Map<String, Object> keys(SchoolView school) {
                return Map.of();
              }

              @Override
              public void shape(Structure structure) {
                int hours = structure.school().week().hoursPerDay();
                structure.starts(lessons, (start, length) -> start % hours == 0 ? 1 : 0);
              }

              @Override
              public Set<Trait> traits() {
                return Set.of(Trait.MONOTONE);
              }

              @Override
              public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
                return Optional.of(new NotFirst(renumbering.apply(lessons)));
              }
            });
  }

  @Test
  void findsKeysThatSayLess() {
    isFound(
        "its keys",
        lessons ->
            new NotFirst(lessons) {
              @Override
              public List<Integer> selection() {
                return List.of();
              }
            });
  }

  @Test
  void refusesSamplesThatShowNothing() {
    isFound("not both kept and broken", lessons -> new NotFirst(List.of()));
  }
}
