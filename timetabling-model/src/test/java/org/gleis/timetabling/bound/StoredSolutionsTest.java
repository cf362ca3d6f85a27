package org.gleis.timetabling.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.ReadOptions;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.format.SchoolFiles;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The bound against the solutions that are stored in the XHSTT archives. */
@Tag("outside")
class StoredSolutionsTest {
  private static final Effort EFFORT = Effort.of(Pruners.defaults());
  private static final long WORK = 6000;

  @Test
  void theBoundFromTheWorstSolutionIsNotAboveTheBest() throws IOException {
    String root = System.getenv("GLEIS_DATA");
    assumeTrue(root != null, "GLEIS_DATA names no folder");
    Path data = Path.of(root, "xhstt");
    List<String> rows = Files.readAllLines(data.resolve("published-costs.tsv"));
    Map<String, TreeMap<Long, Integer>> validByCost = new HashMap<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      if (cells[3].equals("0")) {
        validByCost
            .computeIfAbsent(cells[0], key -> new TreeMap<>())
            .put(Long.parseLong(cells[4]), Integer.parseInt(cells[1]));
      }
    }
    int positive = 0;
    for (Map.Entry<String, TreeMap<Long, Integer>> file : validByCost.entrySet()) {
      double bound = bound(data.resolve(file.getKey()), file.getValue().lastEntry().getValue());
      assertThat(bound).as(file.getKey()).isLessThan(file.getValue().firstKey() + 1e-6);
      positive += bound > 0 ? 1 : 0;
    }
    assertThat(positive).isGreaterThan(2);
  }

  private static double bound(Path path, int solution) {
    SchoolFile file = SchoolFiles.read(path, ReadOptions.defaults());
    Presolved presolved = Presolved.of(file.school());
    School school = presolved.school();
    Timetable stored = presolved.fromWhole(file.atSolution(solution).readTimetable(path));
    if (!presolved.isExact() || !Checker.check(school, stored).isValid()) {
      return 0;
    }
    LowerBound bound =
        new LowerBound(school, KernelSearch.narrow(school, EFFORT).starts().orElseThrow(), stored);
    for (long work = 0; work < WORK && bound.nextWork().isPresent(); ) {
      work += bound.step(EFFORT, unused -> {});
    }
    return bound.least()
        + Checker.check(file.school(), presolved.toWhole(stored)).soft()
        - Checker.check(school, stored).soft();
  }
}
