package org.gleis.cli.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LayeringTest {
  /** One class a line: its module, its name under org.gleis, its body, and the rule it breaks. */
  private static final String FIXTURES =
      """
      cli                   | cli.Command              | { { System.exit(0); } } |
      fd-kernel             | kernel.Engine            | { org.gleis.kernel.loop.Back b; } |
      propagators-placement | sweep.Sweep              | {} |
      timetabling-model     | timetabling.format.x.Fet | {} |
      timetabling-model     | timetabling.report.Page  | {} |
      timetabling-model     | timetabling.solve.Auto   | {} |
      fd-kernel             | kernel.basic.Sum         | {} |
      fd-api                | api.Leak                 | { public com.google.common.base.Joiner j; } | API_USES_ONLY_THE_JDK
      fd-api                | api.Climb                | { org.gleis.kernel.Engine[] e; } | API_USES_ONLY_THE_JDK
      fd-kernel             | kernel.Up                | { org.gleis.timetabling.solve.Auto a; } | KERNEL_USES_ONLY_THE_API_AND_GUAVA
      propagators-track     | track.Insider            | { org.gleis.kernel.Engine e; } | PROPAGATORS_USE_ONLY_THE_API
      propagators-track     | track.Neighbour          | { org.gleis.sweep.Sweep s; } | PROPAGATORS_USE_ONLY_THE_API
      fd-kernel             | kernel.basic.Privileged  | { org.gleis.kernel.Engine e; } | BASIC_PRUNERS_USE_ONLY_THE_API
      timetabling-model     | timetabling.solve.Talker | { org.gleis.cli.Command c; } | TIMETABLING_DOES_NOT_KNOW_THE_COMMAND
      cli                   | cli.Picky                | { Object o = new org.gleis.sweep.Sweep(); } | NO_PRUNER_IS_NAMED_OUTSIDE_ITS_MODULE
      cli                   | cli.Nosy                 | { Object o = org.gleis.kernel.basic.Sum.class; } | NO_PRUNER_IS_NAMED_OUTSIDE_ITS_MODULE
      cli                   | cli.Deep                 | { org.gleis.timetabling.solve.Auto a; } | THE_COMMAND_USES_ONLY_THE_LIBRARY
      timetabling-model     | timetabling.Leaky        | { public java.util.List<org.gleis.timetabling.report.Page> p() { return null; } } | THE_LIBRARY_SHOWS_NOTHING_OF_THE_INSIDE
      fd-kernel             | kernel.loop.Back         | { org.gleis.kernel.Engine e; } | NO_PACKAGE_CYCLES
      fd-kernel             | kernel.Loud              | { { System.err.println(); } } | ONLY_THE_COMMAND_PRINTS_OR_EXITS
      fd-kernel             | kernel.Tracer            | { { new Error().printStackTrace(); } } | ONLY_THE_COMMAND_PRINTS_OR_EXITS
      fd-kernel             | kernel.Quitter           | { java.util.function.IntConsumer c = System::exit; } | ONLY_THE_COMMAND_PRINTS_OR_EXITS
      timetabling-model     | timetabling.school.Wise  | { org.gleis.timetabling.timetable.Vain v; } | SCHOOL_KNOWS_ONLY_THE_SPI
      timetabling-model     | timetabling.timetable.Vain | { org.gleis.timetabling.report.Page p; } | TIMETABLE_KNOWS_ONLY_THE_SCHOOL
      timetabling-model     | timetabling.search.local.Reader | { org.gleis.timetabling.format.x.Fet f; } | SEARCH_KNOWS_NO_FORMAT_OR_REPORT
      timetabling-model     | timetabling.search.kernel.Writer | { org.gleis.timetabling.report.Page p; } | SEARCH_KNOWS_NO_FORMAT_OR_REPORT
      timetabling-model     | timetabling.search.presolve.Writer | { org.gleis.timetabling.report.Page p; } | SEARCH_KNOWS_NO_FORMAT_OR_REPORT
      timetabling-model     | timetabling.rule.time.Early | {} |
      timetabling-model     | timetabling.spi.Heavy    | { com.google.common.base.Joiner j; } | THE_SPI_USES_ONLY_THE_API
      timetabling-model     | timetabling.spi.Curious  | { org.gleis.timetabling.school.Wise w; } | THE_SPI_USES_ONLY_THE_API
      timetabling-model     | timetabling.rule.pair.Insider | { org.gleis.timetabling.school.Wise w; } | A_FAMILY_USES_ONLY_THE_SPI_THE_API_AND_GUAVA
      timetabling-model     | timetabling.rule.pair.Driver | { org.gleis.kernel.Engine e; } | A_FAMILY_USES_ONLY_THE_SPI_THE_API_AND_GUAVA
      timetabling-model     | timetabling.rule.pair.Cousin | { org.gleis.timetabling.rule.time.Early e; } | A_FAMILY_USES_ONLY_THE_SPI_THE_API_AND_GUAVA
      timetabling-model     | timetabling.rule.Partial | { org.gleis.timetabling.rule.time.Early e; } | ONLY_FORMATS_AND_THE_GENERATOR_NAME_A_FAMILY
      timetabling-model     | timetabling.search.local.Partial | { org.gleis.timetabling.rule.time.Early e; } | ONLY_FORMATS_AND_THE_GENERATOR_NAME_A_FAMILY
      timetabling-model     | timetabling.report.Partial | { org.gleis.timetabling.rule.time.Early e; } | ONLY_FORMATS_AND_THE_GENERATOR_NAME_A_FAMILY
      timetabling-model     | timetabling.report.Boss  | { org.gleis.timetabling.solve.Auto a; } | SOLVE_AND_STUDY_ARE_ON_TOP
      """;

  private record Fixture(String module, String name, String body, String breaks) {
    String file(String suffix) {
      return name.replace('.', '/') + suffix;
    }
  }

  private static final List<Fixture> fixtures =
      FIXTURES
          .lines()
          .map(line -> line.split(" *\\| *", -1))
          .map(cells -> new Fixture(cells[0], "org.gleis." + cells[1], cells[2], cells[3]))
          .toList();

  private static JavaClasses product;
  private static JavaClasses offenders;

  @BeforeAll
  static void importClasses(@TempDir Path folder) throws IOException {
    assertThat(Modules.onClassPath()).hasSize(7);
    List<Location> modules = new ArrayList<>();
    for (Path module : Modules.onClassPath().values()) {
      modules.add(Location.of(module.toUri().toURL()));
    }
    product = new ClassFileImporter().importLocations(modules);
    offenders = new ClassFileImporter().importPath(compileFixtures(folder));
  }

  private static Path compileFixtures(Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none"));
    for (Fixture fixture : fixtures) {
      Path source = folder.resolve("sources").resolve(fixture.file(".java"));
      Files.createDirectories(source.getParent());
      String head = fixture.name.replaceFirst("(.*)\\.(\\w+)", "package $1; public class $2 ");
      arguments.add(Files.writeString(source, head + fixture.body).toString());
    }
    String[] words = arguments.toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, words)).isZero();
    for (Fixture fixture : fixtures) {
      Path placed =
          folder.resolve("modules/" + fixture.module + "/target/classes/" + fixture.file(".class"));
      Files.createDirectories(placed.getParent());
      Files.move(folder.resolve("sources").resolve(fixture.file(".class")), placed);
    }
    return folder.resolve("modules");
  }

  @ParameterizedTest
  @EnumSource(Layering.class)
  void theProductKeepsTheRule(Layering layering) {
    layering.rule.check(product);
  }

  @ParameterizedTest
  @EnumSource(Layering.class)
  void theRuleCatchesItsOffenders(Layering layering) {
    List<String> expected =
        fixtures.stream().filter(f -> f.breaks.equals(layering.name())).map(Fixture::name).toList();
    assertThat(expected).isNotEmpty();
    assertThat(layering.rule.evaluate(offenders).getFailureReport().toString())
        .contains(expected)
        .doesNotContain("<org.gleis.cli.Command.");
  }
}
