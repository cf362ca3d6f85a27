package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lessons, divided into blocks that start together: by a coupling, or by a hard rule. */
public final class Blocks {
  private final int[] blockOf;
  private final List<List<Integer>> members = new ArrayList<>();

  public Blocks(School school) {
    int[] parent = new int[school.lessons().size()];
    Arrays.setAll(parent, lesson -> lesson);
    Map<String, Integer> firstCoupled = new HashMap<>();
    for (int lesson = 0; lesson < parent.length; lesson++) {
      String coupling = school.lessons().get(lesson).coupling();
      Integer first = coupling.isEmpty() ? null : firstCoupled.putIfAbsent(coupling, lesson);
      if (first != null) {
        join(parent, first, lesson);
      }
    }
    for (Term.Together together : Shape.hardTerms(school, Term.Together.class)) {
      for (int lesson : together.lessons()) {
        join(parent, together.lessons().get(0), lesson);
      }
    }
    blockOf = new int[parent.length];
    for (int lesson = 0; lesson < parent.length; lesson++) {
      int root = root(parent, lesson);
      if (root == lesson) {
        blockOf[lesson] = members.size();
        members.add(new ArrayList<>());
      }
      blockOf[lesson] = blockOf[root];
      members.get(blockOf[lesson]).add(lesson);
    }
    members.replaceAll(List::copyOf);
  }

  // The smaller index becomes the root, so that a root precedes its block's other lessons.
  private static void join(int[] parent, int one, int other) {
    int a = root(parent, one);
    int b = root(parent, other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  private static int root(int[] parent, int lesson) {
    int at = lesson;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  public int count() {
    return members.size();
  }

  public int of(int lesson) {
    return blockOf[lesson];
  }

  /** The lessons of a block, ascending. */
  public List<Integer> lessons(int block) {
    return members.get(block);
  }
}
