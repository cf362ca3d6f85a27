package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;
import org.gleis.timetabling.testing.Schools;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These searches have no limit and never reach a cost of 0, so only the fault can end them. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FailingWorkerTest {
  private static final int THREADS = 3;

  private final Set<Thread> workers = ConcurrentHashMap.newKeySet();

  /** A wish that is never met, and that runs {@code onCheck} whenever it is judged. */
  private record NeverMet(List<Integer> lessons, Runnable onCheck) implements Condition {
    @Override
    public void check(TimetableView timetable, Findings findings) {
      onCheck.run();
      findings.add(1, lessons, () -> "not met");
    }

    @Override
    public String sentence(Words words) {
      return "never";
    }

    @Override
    public Map<String, Object> keys(SchoolView school) {
      return Map.of();
    }
  }

  /** Once all workers run, the caller's or else another one meets the fault. */
  private void solveUntil(Runnable fault, boolean inCaller) {
    Thread caller = Thread.currentThread();
    Schools schools = new Schools(2, 3);
    Runnable onCheck =
        () -> {
          Thread thread = Thread.currentThread();
          workers.add(thread);
          if (workers.size() == THREADS
              && (inCaller ? thread.equals(caller) : thread.getName().endsWith("-2"))) {
            fault.run();
          }
        };
    School school =
        schools.rule("wish", new NeverMet(schools.lessons(3, "Art", "A 1a"), onCheck), 1).build();
    try {
      Timetabler.solve(
          school,
          new SolveOptions(Search.REPAIR, Effort.of(Pruners.defaults()), false, THREADS, null),
          incumbent -> {});
    } finally {
      workers.remove(caller);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRuleThatThrowsInOneWorkerEndsThemAllAndIsNamed(boolean inCaller) {
    Runnable fault =
        () -> {
          throw new IllegalStateException("out of ideas");
        };
    assertThatThrownBy(() -> solveUntil(fault, inCaller))
        .isInstanceOf(PrunerFault.class)
        .hasMessageContainingAll("NeverMet", "out of ideas");
    assertThat(workers).hasSize(THREADS - 1).noneMatch(Thread::isAlive);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLackOfMemoryReachesTheCallerAsItIs(boolean inCaller) {
    OutOfMemoryError full = new OutOfMemoryError("made up");
    Runnable fault =
        () -> {
          throw full;
        };
    assertThatThrownBy(() -> solveUntil(fault, inCaller)).isSameAs(full);
    assertThat(workers).hasSize(THREADS - 1).noneMatch(Thread::isAlive);
  }
}
