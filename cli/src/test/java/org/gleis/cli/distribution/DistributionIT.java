package org.gleis.cli.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gleis.cli.Run;
import org.gleis.cli.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, used as a stranger would use it. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String FAMILIES = "pruners.disabled=track.*,edge-finding.*,flow.*,sweep.*";

  private static final String EMBEDDER =
      """
      package app;
      import org.gleis.kernel.*;
      import org.gleis.kernel.config.*;
      public class Main {
        public static void main(String[] args) {
          Model model = new Model();
          model.allDifferent(model.intVars("x", 4, 1, 4));
          Pruners pruners = Pruners.load(Settings.defaults().with("plugins.dir", args[0]));
          Statistics work = new Solver(model, pruners).enumerate(solution -> true).statistics();
          System.out.println(work.solutions() + " solutions in " + Main.class.getModule().getName());
          pruners.all().forEach(System.out::println);
        }
      }
      """;

  private static Unpacked gleis;
  private static String guideOutput;

  @BeforeAll
  static void unpackAndFollowTheGuide(@TempDir Path folder) throws Exception {
    gleis = Unpacked.in(folder);
    String guide = Files.readString(gleis.home().resolve("docs/plugin-guide.md"));
    Matcher file = Pattern.compile("(?ms)^`([^`\n]+)`:\n\n```\\w+\n(.*?)^```").matcher(guide);
    while (file.find()) {
      Path path = gleis.work().resolve(file.group(1));
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.group(2));
    }
    StringBuilder script = new StringBuilder("GLEIS=$1\n");
    Pattern.compile("(?ms)^```sh\n(.*?)^```")
        .matcher(guide)
        .results()
        .forEach(block -> script.append(block.group(1)));
    guideOutput =
        Shell.run(gleis.work(), "sh", "-ec", script, "guide", gleis.home()).exits(0).out();
  }

  @Test
  void theGuideGivesWhatItPromises() throws Exception {
    assertThat(guideOutput)
        .containsPattern("acme.not-equal +Comparison +HIGHEST +acme.jar +enabled")
        .contains("acme.not-equal passed")
        .containsPattern("prunings_acme_not_equal=[1-9]");
    String source = Files.readString(gleis.work().resolve("src/acme/NotEqual.java"));
    assertThat(source.lines().count()).isLessThanOrEqualTo(25);

    Path broken = Files.createDirectory(gleis.work().resolve("broken"));
    Files.writeString(
        broken.resolve("NotEqual.java"), source.replace("- c.offset()", "+ c.offset()"));
    String build =
        "cp -r ../classes . && javac -cp \"$0/lib/*\" -d classes *.java && jar cf a.jar -C classes .";
    Shell.run(broken, "sh", "-ec", build, gleis.home()).exits(0);
    assertThat(gleis.gleis("pruners", "check", "acme.*", "--plugins", broken).exits(1).out())
        .containsPattern("In a.jar, acme.not-equal failed: .*seed 1");
  }

  @Test
  void aProgramEmbedsTheSolverOnBothPaths() throws Exception {
    Path app = Files.createDirectories(gleis.work().resolve("embed/app")).getParent();
    Files.writeString(app.resolve("app/Main.java"), EMBEDDER);
    Files.writeString(app.resolve("module-info.java"), "module app { requires org.gleis.kernel; }");
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    String lib = gleis.home().resolve("lib").toString();
    Path plugins = gleis.home().resolve("plugins");
    Shell.run(
            app,
            tools.resolve("javac"),
            "-p",
            lib,
            "-d",
            "out",
            "module-info.java",
            "app/Main.java")
        .exits(0);
    String path = "out" + File.pathSeparator + lib;
    Run modular = Shell.run(app, tools.resolve("java"), "-p", path, "-m", "app/app.Main", plugins);
    Run plain = Shell.run(app, tools.resolve("java"), "-cp", path + "/*", "app.Main", plugins);
    assertThat(modular.exits(0).out())
        .contains(
            "24 solutions in app", "track.supply (propagators-track-", "acme.not-equal (acme.jar)")
        .isEqualTo(plain.exits(0).out().replace("in null", "in app"));

    Run command =
        Shell.run(
            app,
            tools.resolve("java"),
            "-p",
            lib,
            "-m",
            "org.gleis.cli/org.gleis.cli.Main",
            "solve",
            gleis.home().resolve("examples/gymnasium.yaml"),
            "--first",
            "--out",
            "result");
    assertThat(app.resolve("result/index.html")).as(command.exits(0).err()).isNotEmptyFile();
  }

  @Test
  void aMovedInstallationWithoutTheFamiliesJarsStillSolves(@TempDir Path folder) throws Exception {
    Unpacked lean = new Unpacked(folder.resolve("moved"), folder);
    Shell.run(folder, "cp", "-Rp", gleis.home(), lean.home()).exits(0);
    for (String family : List.of("scheduling", "track", "placement")) {
      Files.delete(lean.jar("propagators-" + family));
    }
    assertThat(
            lean.gleis("pruners", "--json", "-D", FAMILIES).exits(0).json().findValuesAsText("id"))
        .isNotEmpty()
        .allMatch(id -> id.matches("(basic|school|acme)\\..*"));
    Path school = lean.home().resolve("examples/gymnasium.yaml");
    lean.gleis("solve", school, "--first", "--out", "result").exits(0);
    lean.gleis("check", school, "result/timetable.yaml").exits(0);

    // The class-data archive was made anew for the new place and jars, and fits another collector.
    String script =
        "ln -s moved/bin/gleis link && GLEIS_OPTS='-XX:+UseParallelGC -Xlog:class+load' ./link -V";
    assertThat(Shell.run(folder, "sh", "-c", script).exits(0).out().lines())
        .contains("gleis " + Unpacked.VERSION)
        .anyMatch(line -> line.endsWith("org.gleis.cli.Main source: shared objects file"));
  }

  @Test
  void bashCompletesCommands() throws Exception {
    String script =
        "source \"$0\"; COMP_WORDS=(gleis pru); COMP_CWORD=1; COMP_LINE='gleis pru'; _complete_gleis; echo \"${COMPREPLY[@]}\"";
    Path completion = gleis.home().resolve("completion/gleis.bash");
    assertThat(Shell.run(gleis.work(), "bash", "-c", script, completion).out())
        .isEqualTo("pruners\n");
  }

  @Test
  void theZipHasTheSameFilesAndTheApiHasSourcesAndJavadoc() throws Exception {
    Run tar = Shell.run(gleis.work(), "tar", "-tzf", Unpacked.archive(".tar.gz"));
    assertThat(entries(Unpacked.archive(".zip")))
        .containsExactlyInAnyOrderElementsOf(
            tar.out().lines().filter(name -> !name.endsWith("/")).toList())
        .contains("gleis-" + Unpacked.VERSION + "/bin/gleis.bat");
    String api = "../fd-api/target/fd-api-" + Unpacked.VERSION;
    assertThat(entries(Path.of(api + "-sources.jar"))).contains("org/gleis/api/spi/Setup.java");
    assertThat(entries(Path.of(api + "-javadoc.jar")))
        .anyMatch(name -> name.endsWith("/Setup.html"));
  }

  private static List<String> entries(Path file) throws Exception {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}
