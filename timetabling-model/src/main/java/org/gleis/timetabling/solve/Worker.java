package org.gleis.timetabling.solve;

import org.gleis.kernel.Status;
import org.gleis.timetabling.repair.LocalSearch;
import org.gleis.timetabling.repair.Problem;
import org.gleis.timetabling.timetable.Timetable;

/** One thread: local search, with turns for the kernel in between. */
final class Worker implements Runnable {
  /** Easy schools are done before the kernel's full model, which grows with both, is built. */
  private static final double HEAD_START_PER_LESSON_AND_PERIOD = 1e-4;

  /** Showing a timetable means checking it, which may take this share of the time. */
  private static final double SHARE_OF_OFFERS = 0.02;

  private static final double SECONDS_BETWEEN_OFFERS = 0.25;

  /** With courses, even an invalid timetable is ranked, so this share of the limit goes to it. */
  private static final double SHARE_AFTER_CONCEDING = 0.25;

  // Under a limit on work the clock must not steer anything, so work stands in for it.
  private static final double SECONDS_PER_LOCAL_DEAD_END = 2e-5;
  private static final double SECONDS_PER_KERNEL_DEAD_END = 1e-3;

  private final Board board;
  private final Problem problem;
  private final long seed;
  private final double kernelShare;
  private final boolean byWork;
  private double localSeconds;
  private double kernelSeconds;
  private double nextOffer;
  private long offeredRank = Long.MAX_VALUE;
  private double solvedAt;
  private long deadEndsWhenSolved;

  /** A worker that gives the kernel {@code kernelShare} seconds for each second of local search. */
  Worker(Board board, Problem problem, long seed, double kernelShare) {
    this.board = board;
    this.problem = problem;
    this.seed = seed;
    this.kernelShare = kernelShare;
    byWork = board.options.effort().deadEnds() < Long.MAX_VALUE;
  }

  @Override
  public void run() {
    if (board.isOverdue()) {
      return;
    }
    LocalSearch local = new LocalSearch(problem, seed);
    KernelTurns kernel = new KernelTurns(board, seed);
    if (board.options.from() != null) {
      local.adopt(board.cut.fromWhole(board.options.from()));
    }
    double headStart = HEAD_START_PER_LESSON_AND_PERIOD * board.size();
    Timetable adopted = null;
    do {
      if (localSeconds > headStart && kernelSeconds < kernelShare * localSeconds) {
        offer(local);
        takeKernelTurn(kernel, local);
      } else if (!local.isSolved() && board.status() == Status.SOLVED) {
        // A timetable from a file may not fit the cut school, and is then tried once only.
        Timetable best = board.best();
        if (!best.equals(adopted)) {
          adopted = best;
          local.adopt(board.cut.fromWhole(best));
        }
      }
      if (board.goal.hasCourses() && board.progress() > 1 - SHARE_AFTER_CONCEDING) {
        local.concede();
      }
      takeLocalTurn(local);
      board.diagnosis.runIfDue();
    } while (!board.isOver());
    offer(local);
  }

  private void takeLocalTurn(LocalSearch local) {
    double began = board.seconds();
    long before = local.deadEnds();
    boolean wasSolved = local.isSolved();
    boolean wasImproving = local.isImproving();
    if (!local.isOptimal()) {
      local.advance(deadEndsLeft(local, began));
    }
    long work = Math.max(1, local.deadEnds() - before);
    board.addDeadEnds(local.isImproving() ? local.deadEnds() - before : work);
    localSeconds += byWork ? work * SECONDS_PER_LOCAL_DEAD_END : board.seconds() - began;
    if (!wasImproving) {
      solvedAt = board.seconds();
      deadEndsWhenSolved = local.deadEnds();
    }
    if (local.isOptimal()) {
      offer(local);
      board.conclude(Status.OPTIMAL);
    } else if (local.isSolved() != wasSolved
        || localSeconds >= Math.max(nextOffer, SECONDS_BETWEEN_OFFERS)) {
      offer(local);
    }
  }

  /** The work that the limits will still allow this worker, at its pace so far. */
  private long deadEndsLeft(LocalSearch local, double now) {
    if (byWork) {
      return board.deadEndsLeft() / board.options.threads();
    }
    double secondsLeft = board.secondsAllowed() - now;
    double pace = (local.deadEnds() - deadEndsWhenSolved + 100) / (now - solvedAt + 0.01);
    return (long) Math.max(0, secondsLeft * pace);
  }

  private void takeKernelTurn(KernelTurns kernel, LocalSearch local) {
    double began = board.seconds();
    Timetable before = board.best();
    long work = kernel.takeTurn();
    kernelSeconds += byWork ? (work + 10) * SECONDS_PER_KERNEL_DEAD_END : board.seconds() - began;
    if (board.status() == Status.SOLVED && kernel.hasImproved() && !board.best().equals(before)) {
      local.adopt(board.best());
    }
  }

  private void offer(LocalSearch local) {
    double began = board.seconds();
    if (local.rank() < offeredRank && (!local.isSolved() || local.softCost() < board.cost())) {
      offeredRank = local.rank();
      board.offer(board.cut.toWhole(local.best()));
    }
    double pause = byWork ? 0 : (board.seconds() - began) / SHARE_OF_OFFERS;
    nextOffer = localSeconds + Math.max(SECONDS_BETWEEN_OFFERS, pause);
  }
}
