package org.gleis.timetabling.format.fet;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.solve.Search;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.solve.Timetabler;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Puts valid and damaged timetables of FET's examples to FET, and compares its verdicts and soft
 * costs with the checker's.
 */
@Tag("outside")
class DamagedTimetablesTest {
  /** So many files of each kind are taken, at even distances. */
  private static final int FILES = Integer.getInteger("gleis.files", 4);

  /** Each type is broken in at most so many files of a kind, since FET takes long to say no. */
  private static final int EACH_TYPE = Integer.getInteger("gleis.breaches", 1);

  private static final int LARGEST_FILE = 1_500_000;
  private static final int DEAD_ENDS = 30_000;
  private static final String PIN = "(?s)<(ConstraintActivityPreferredStartingTime)>.*?</\\1>";

  @TempDir Path folder;

  private final Multiset<String> compared = TreeMultiset.create();
  private final List<String> differences = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"official", "mornings-afternoons", "terms", "block-planning", "exams"})
  void fetGivesTheSameVerdictsAndSoftCosts(String kind) throws IOException, InterruptedException {
    Path examples = Fet.examples();
    List<Path> files;
    try (Stream<Path> all = Files.walk(examples)) {
      files =
          all.filter(it -> it.toString().endsWith(".fet") && it.toFile().length() < LARGEST_FILE)
              .filter(it -> examples.relativize(it).getName(0).toString().endsWith(kind))
              .sorted()
              .toList();
    }
    int taken = Math.min(FILES, files.size());
    for (int i = 0; i < taken; i++) {
      compare(files.get((2 * i + 1) * files.size() / (2 * taken)));
    }
    System.out.println("Timetables compared in " + kind + ": " + compared);
    assertThat(differences).isEmpty();
    assertThat(compared.elementSet()).contains("valid").hasSizeGreaterThan(1);
  }

  /** FET fills in the first one's missing rooms, and a pin hides the other's soft home rooms. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Germany/DGS-Pro/older/DGS_Pro_Germany.fet",
        "Spain/4-secondary-and-vocational-school/SPAIN_20-21-locked.fet"
      })
  void brokenWishesForRoomsCostTheSame(String name) throws IOException, InterruptedException {
    compare(Fet.examples().resolve("FET-5-official").resolve(name));
    assertThat(differences).isEmpty();
    assertThat(compared).contains("valid");
  }

  private void compare(Path example) throws IOException, InterruptedException {
    FetFile file = FetFile.read(example);
    Path problem = example;
    Timetable start = file.readTimetable(example);
    if (start.unplaced().isEmpty() && Checker.check(file.school(), start).isValid()) {
      // It holds a timetable of FET's, whose lessons are freed to move.
      String free = Files.readString(example).replaceAll(PIN, "");
      problem = Files.writeString(folder.resolve("problem.fet"), free);
      file = FetFile.read(problem);
    } else {
      Effort effort = Effort.of(Pruners.defaults()).withDeadEnds(DEAD_ENDS);
      SolveOptions options = new SolveOptions(Search.REPAIR, effort, true);
      SolveResult result = Timetabler.solve(file.school(), options, incumbent -> {});
      if (!result.isSolved()) {
        return;
      }
      start = result.timetable();
    }
    // As its own problem, the result goes to FET with all that it holds.
    Path result = Fet.write(file, start, folder);
    assertKeepsAll(problem, result);
    compare(example, "valid", file, start, result);

    Damage damage = new Damage(file.school(), start);
    if (!damage.valid().equals(start)) {
      compare(example, "valid", file, damage.valid(), problem);
    }
    for (Map.Entry<String, Timetable> broken : damage.invalid.entrySet()) {
      if (compared.count(broken.getKey()) < EACH_TYPE) {
        compare(example, broken.getKey(), file, broken.getValue(), problem);
      }
    }
  }

  private void compare(Path example, String label, FetFile file, Timetable timetable, Path problem)
      throws IOException, InterruptedException {
    Verdict ours = Checker.check(file.school(), timetable);
    String theirs = Fet.judge(problem, Fet.write(file, timetable, folder), ours.isValid() ? 10 : 1);
    if (theirs.startsWith("no verdict: FET refuses")) {
      return;
    }
    String valid = "valid soft=";
    boolean agree =
        ours.isValid()
            ? theirs.startsWith(valid)
                && Math.abs(Double.parseDouble(theirs.substring(valid.length())) - ours.soft())
                    < 1e-3
            : theirs.startsWith("invalid");
    if (!agree) {
      differences.add("%s: %s at %s against %s".formatted(example, label, ours.soft(), theirs));
    }
    compared.add(label);
  }

  private static void assertKeepsAll(Path problem, Path result) {
    Element given = XmlFile.load(problem).parse();
    Element written = XmlFile.load(result).parse();
    assertThat(written.attribute("version")).isEqualTo(given.attribute("version"));
    assertThat(keeps(given, written)).as("all of %s is kept", problem).isTrue();
  }

  /** Only the lists of constraints may have grown. */
  private static boolean keeps(Element given, Element written) {
    int size = given.children().size();
    int added = written.children().size() - size;
    boolean mayGrow = given.isNamed(Statement.LISTS);
    return given.name().equals(written.name())
        && (mayGrow ? added >= 0 : added == 0 && (size > 0 || given.text().equals(written.text())))
        && IntStream.range(0, size)
            .allMatch(i -> keeps(given.children().get(i), written.children().get(i)));
  }
}
