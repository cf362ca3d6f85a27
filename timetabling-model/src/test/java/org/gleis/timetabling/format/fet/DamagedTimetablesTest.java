package org.gleis.timetabling.format.fet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.solve.Search;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.solve.Timetabler;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Exchanges lessons in valid timetables of FET's examples, and compares the checker's verdicts with
 * FET's. Exchanges that cause a clash are passed over, so that the rules decide.
 */
@Tag("outside")
class DamagedTimetablesTest {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/fet-data/examples/FET-5-official");

  /** Every so many of the files are taken. */
  private static final int EVERY = Integer.getInteger("gleis.every", 12);

  private static final int LARGEST_FILE = 600_000;
  private static final int EACH_VERDICT = 2;

  @TempDir Path folder;

  @Test
  void fetGivesTheSameVerdictsAndSoftCosts() throws IOException, InterruptedException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(EXAMPLES)) {
      files =
          all.filter(it -> it.toString().endsWith(".fet") && it.toFile().length() < LARGEST_FILE)
              .sorted()
              .toList();
    }
    Multiset<Boolean> compared = HashMultiset.create();
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < files.size(); i += EVERY) {
      FetFile file = FetFile.read(files.get(i));
      for (Timetable timetable : damaged(file.school())) {
        Verdict ours = Checker.check(file.school(), timetable);
        String theirs = askFet(files.get(i), file, timetable, ours.isValid() ? 10 : 1);
        if (!agree(ours, theirs)) {
          differences.add(
              files.get(i)
                  + ": hard "
                  + ours.hard()
                  + ", soft "
                  + ours.soft()
                  + " against "
                  + theirs);
        }
        compared.add(ours.isValid());
      }
    }
    System.out.println("Valid and invalid timetables compared: " + compared);
    assertThat(differences).isEmpty();
    assertThat(List.of(compared.count(true), compared.count(false))).allMatch(count -> count >= 8);
  }

  private static boolean agree(Verdict ours, String theirs) {
    if (!ours.isValid() || !theirs.startsWith("valid soft=")) {
      return !ours.isValid() && theirs.startsWith("invalid");
    }
    String soft = theirs.substring("valid soft=".length());
    return soft.equals("unknown") || Math.abs(Double.parseDouble(soft) - ours.soft()) < 0.01;
  }

  private static List<Timetable> damaged(School school) {
    Effort effort = Effort.of(Pruners.defaults()).withDeadEnds(100_000);
    SolveResult result =
        Timetabler.solve(school, new SolveOptions(Search.REPAIR, effort, true), incumbent -> {});
    List<Timetable> found = new ArrayList<>();
    Multiset<Boolean> verdicts = HashMultiset.create();
    SplittableRandom random = new SplittableRandom(1);
    for (int tries = 0;
        result.isSolved() && tries < 300 && found.size() < 2 * EACH_VERDICT;
        tries++) {
      List<Placement> placements = new ArrayList<>(result.timetable().placements());
      int one = random.nextInt(placements.size());
      List<Integer> people = school.resourcesOf(one);
      List<Integer> near =
          people.isEmpty() ? List.of(one) : school.lessonsOf(Iterables.getLast(people));
      int other = near.get(random.nextInt(near.size()));
      Placement first = placements.get(one);
      Placement second = placements.get(other);
      placements.set(one, new Placement(second.start(), first.room(), first.parts()));
      placements.set(other, new Placement(first.start(), second.room(), second.parts()));
      Verdict verdict = Checker.check(school, new Timetable(placements));
      if (one != other
          && verdict.violations().stream().allMatch(violation -> violation.rule() != null)
          && verdicts.add(verdict.isValid(), 1) < EACH_VERDICT) {
        found.add(new Timetable(placements));
      }
    }
    return found;
  }

  private String askFet(Path problem, FetFile file, Timetable timetable, int seconds)
      throws IOException, InterruptedException {
    Path result = folder.resolve("result.fet");
    try (OutputStream out = Files.newOutputStream(result)) {
      file.writeResult(timetable, out);
    }
    Process judge =
        new ProcessBuilder(
                "python3",
                "-B",
                "../benchmarks/fet_judge.py",
                problem.toString(),
                result.toString(),
                String.valueOf(seconds))
            .redirectErrorStream(true)
            .start();
    String said = new String(judge.getInputStream().readAllBytes(), UTF_8).strip();
    judge.waitFor();
    return said;
  }
}
