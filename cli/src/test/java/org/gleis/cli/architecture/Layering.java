package org.gleis.cli.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.members;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;

/** The rules of the architecture. */
enum Layering {
  API_USES_ONLY_THE_JDK(only(inModule("fd-api"), (from, to) -> isApi(to))),

  KERNEL_USES_ONLY_THE_API_AND_GUAVA(
      only(inModule("fd-kernel"), (from, to) -> isApi(to) || sameModule(from, to) || isGuava(to))),

  PROPAGATORS_USE_ONLY_THE_API(
      only(inModule("propagators-"), (from, to) -> isApi(to) || sameModule(from, to))),

  BASIC_PRUNERS_USE_ONLY_THE_API(only(Layering::isBasic, (from, to) -> isApi(to) || isBasic(to))),

  TIMETABLING_DOES_NOT_KNOW_THE_COMMAND(
      only(
          inModule("timetabling-model"),
          (from, to) -> !Modules.of(to).equals("cli") && !to.getName().startsWith("picocli."))),

  NO_PRUNER_IS_NAMED_OUTSIDE_ITS_MODULE(
      only(from -> true, (from, to) -> sameModule(from, to) || !isPruner(to))),

  NO_PACKAGE_CYCLES(slices().matching("org.gleis.(**)").should().beFreeOfCycles()),

  ONLY_THE_COMMAND_PRINTS_OR_EXITS(
      noClasses()
          .that(describe("lie outside cli", inModule("cli").negate()))
          .should()
          .accessTargetWhere(describe("it prints or exits", Layering::printsOrExits))),

  THE_COMMAND_USES_ONLY_THE_LIBRARY(only(inModule("cli"), layers("library"::equals))),

  THE_LIBRARY_SHOWS_NOTHING_OF_THE_INSIDE(
      members()
          .that(describe("are exported", Layering::isExported))
          .should(
              ArchCondition.from(describe("name only exported types", Layering::hidesTheInside)))),

  THE_SPI_USES_ONLY_THE_API(
      only(inLayer("spi"), (from, to) -> isApi(to) || layer(to).equals("spi"))),

  A_FAMILY_USES_ONLY_THE_SPI_THE_API_AND_GUAVA(
      only(
          from -> !family(from).isEmpty(),
          (from, to) ->
              isApi(to)
                  || isGuava(to)
                  || layer(to).equals("spi")
                  || family(to).equals(family(from)))),

  ONLY_FORMATS_AND_THE_GENERATOR_NAME_A_FAMILY(
      only(
          inLayer("format", "generator").negate(),
          (from, to) -> family(to).isEmpty() || family(to).equals(family(from)))),

  SCHOOL_KNOWS_ONLY_THE_SPI(only(inLayer("school"), layers(Set.of("spi", "school")::contains))),

  TIMETABLE_KNOWS_ONLY_THE_SCHOOL(
      only(inLayer("timetable"), layers(Set.of("spi", "school", "timetable")::contains))),

  SEARCH_KNOWS_NO_FORMAT_OR_REPORT(
      only(
          inLayer("search", "tracks"), layers(to -> !to.equals("format") && !to.equals("report")))),

  SOLVE_AND_STUDY_ARE_ON_TOP(
      only(
          inModule("timetabling-model")
              .and(inLayer("solve", "study", "results", "library").negate()),
          layers(to -> !to.equals("solve") && !to.equals("study"))));

  private static final String TIMETABLING = "org.gleis.timetabling.";

  @SuppressWarnings("ImmutableEnumChecker") // A rule is immutable, but does not say so.
  final ArchRule rule;

  Layering(ArchRule rule) {
    this.rule = rule.as(name());
  }

  private static ArchRule only(
      Predicate<JavaClass> subjects, BiPredicate<JavaClass, JavaClass> allowed) {
    return classes()
        .that(describe("are subject to the rule", subjects))
        .should(
            new ArchCondition<JavaClass>("use only what they may") {
              @Override
              public void check(JavaClass from, ConditionEvents events) {
                for (Dependency use : from.getDirectDependenciesFromSelf()) {
                  if (!allowed.test(from, use.getTargetClass().getBaseComponentType())) {
                    events.add(SimpleConditionEvent.violated(use, use.getDescription()));
                  }
                }
              }
            });
  }

  private static Predicate<JavaClass> inModule(String prefix) {
    return type -> Modules.of(type).startsWith(prefix);
  }

  private static boolean sameModule(JavaClass from, JavaClass to) {
    return Modules.of(from).equals(Modules.of(to));
  }

  /** Whether a plugin may use it. JSpecify counts, as its annotations are in no signature. */
  private static boolean isApi(JavaClass type) {
    return type.isPrimitive()
        || type.getName().matches("(java|javax|org\\.jspecify)\\..*")
        || Modules.of(type).equals("fd-api");
  }

  private static boolean isGuava(JavaClass type) {
    return type.getName().contains("com.google.common.");
  }

  /** The package directly under the one of rules, or "" for a class of no family. */
  private static String family(JavaClass type) {
    String name = type.getPackageName();
    return name.startsWith(TIMETABLING + "rule.") ? name.split("\\.", -1)[4] : "";
  }

  private static boolean isBasic(JavaClass type) {
    return Modules.of(type).equals("fd-kernel") && type.getName().contains(".basic.");
  }

  private static boolean isPruner(JavaClass type) {
    boolean implementsSpi =
        type.isAssignableTo(PropagatorProvider.class) || type.isAssignableTo(Propagator.class);
    return Modules.of(type).startsWith("propagators-")
        || isBasic(type)
        || (implementsSpi && !type.isInterface());
  }

  private static boolean printsOrExits(JavaAccess<?> access) {
    String target = access.getTarget().getFullName();
    return target.endsWith(".printStackTrace()")
        || target.matches(
            "java\\.(lang\\.(System|Runtime)|io\\.FileDescriptor)\\.(out|err|console|exit|halt)\\b.*");
  }

  private static boolean isExported(JavaMember member) {
    return layer(member.getOwner()).equals("library")
        && member.getOwner().getModifiers().contains(JavaModifier.PUBLIC)
        && member.getModifiers().contains(JavaModifier.PUBLIC);
  }

  private static boolean hidesTheInside(JavaMember member) {
    return member.getAllInvolvedRawTypes().stream()
        .allMatch(type -> Set.of("", "library", "spi").contains(layer(type)));
  }

  /**
   * The package directly under timetabling, or "library" for that package itself. It is "" for what
   * any layer may use: the exception for bad input, and all outside timetabling.
   */
  private static String layer(JavaClass type) {
    String name = type.getPackageName() + ".";
    if (!name.startsWith(TIMETABLING) || name.equals(TIMETABLING + "input.")) {
      return "";
    }
    return name.equals(TIMETABLING) ? "library" : name.split("\\.", -1)[3];
  }

  private static Predicate<JavaClass> inLayer(String... layers) {
    return type -> Set.of(layers).contains(layer(type));
  }

  private static BiPredicate<JavaClass, JavaClass> layers(Predicate<String> allowed) {
    return (from, to) -> layer(to).isEmpty() || allowed.test(layer(to));
  }
}
