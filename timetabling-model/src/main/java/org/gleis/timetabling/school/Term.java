package org.gleis.timetabling.school;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Formula;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.spi.Week;

/** One addend of a condition's deviation, as {@link Structure} takes it and describes it. */
public sealed interface Term {
  /** See {@link Structure#starts}. */
  record Starts(List<Integer> lessons, IntBinaryOperator deviation) implements Term {}

  /** See {@link Structure#rooms}. */
  record InRooms(List<Integer> lessons, List<Integer> rooms, List<Integer> realRooms)
      implements Term {}

  /** See {@link Structure#avoidRoom}. */
  record AvoidRoom(List<Integer> lessons, int room, Periods periods) implements Term {}

  /** See {@link Structure#pairs}. */
  record Pairwise(List<Integer> first, List<Integer> second, PairMeasure measure) implements Term {
    /** Receives pairs of lessons. */
    @FunctionalInterface
    public interface Visitor {
      void visit(int first, int second);
    }

    public void forEachPair(Visitor visitor) {
      for (int i = 0; i < first.size(); i++) {
        int one = first.get(i);
        for (int other : second.isEmpty() ? first.subList(i + 1, first.size()) : second) {
          if (one != other) {
            visitor.visit(one, other);
          }
        }
      }
    }
  }

  /** See {@link Structure#together}. */
  record Together(List<Integer> lessons) implements Term {}

  /** See {@link Structure#apart}. */
  record Apart(List<Integer> lessons) implements Term {}

  /** See {@link Structure#require}. */
  record Required(Formula formula) implements Term {}

  /** See {@link Structure#recompute}. */
  record Recomputed() implements Term {}

  /** See {@link Structure#watch}. */
  record Watched(List<Integer> lessons, Function<Members, Watcher> factory) implements Term {}

  /** See {@link Structure#watchJointly}. */
  record JointlyWatched(Object key, Condition part, Function<Members, Watcher> factory)
      implements Term {}

  /** See {@link Structure#holders}. */
  record Holders(int course, int slot, IntUnaryOperator deviation) implements Term {}

  /** See {@link Structure#absent}. */
  record Absent(int resource, Periods periods) implements Term {}

  /** A term that depends on how courses are split into meetings. */
  sealed interface OnMeetings extends Term {
    List<Integer> courses();

    /** The deviation of one meeting by itself. */
    int deviation(int start, int length);
  }

  /** See {@link Structure#meetingLengths}. */
  record MeetingLengths(List<Integer> courses, int shortest, int longest) implements OnMeetings {
    @Override
    public int deviation(int start, int length) {
      return length < shortest || length > longest ? 1 : 0;
    }
  }

  /** See {@link Structure#meetingStarts}. */
  record MeetingStarts(List<Integer> courses, int length, Periods allowed) implements OnMeetings {
    @Override
    public int deviation(int start, int actual) {
      return (length == 0 || length == actual) && !allowed.contains(start) ? actual : 0;
    }
  }

  /** See {@link Structure#meetingCount}. */
  record MeetingCount(List<Integer> courses, int length, Periods starts, int min, int max)
      implements OnMeetings {
    @Override
    public int deviation(int start, int actual) {
      return 0;
    }

    public boolean counts(int actualLength) {
      return length == 0 || length == actualLength;
    }

    /** Whether the lengths of one course's meetings decide it, wherever they start. */
    public boolean isOnSplit(Week week) {
      return courses.size() == 1 && week.open().without(starts).isEmpty();
    }
  }

  /** No addend, but a fact about the whole condition that presolving may use. */
  sealed interface Hint extends Term {}

  /** See {@link Structure#holdsIfPlaced}. */
  record IfPlaced(int course) implements Hint {}

  /** See {@link Structure#holdsIfLinked}. */
  record IfLinked(List<Integer> courses) implements Hint {}

  /** See {@link Structure#holdsIfExclusive}. */
  record IfExclusive(int resource, Periods periods) implements Hint {}
}
