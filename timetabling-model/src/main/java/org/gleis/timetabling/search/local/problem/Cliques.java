package org.gleis.timetabling.search.local.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;

/**
 * The sets of blocks that must not overlap. A set inside another is dropped, which turns the
 * thousands of subgroups of some schools into a few hundred cliques.
 */
public final class Cliques {
  public final int count;

  /** For each block, pairs of a clique's offset in a table by clique and period, and a length. */
  public final int[][] of;

  Cliques(BlockTable blocks) {
    List<BlockTable.Selection> candidates = new ArrayList<>();
    for (List<Integer> lessons : exclusiveSets(blocks.school)) {
      candidates.add(blocks.select(lessons));
    }
    candidates.sort((a, b) -> b.blocks().length - a.blocks().length);
    List<BlockTable.Selection> kept = new ArrayList<>();
    of = new int[blocks.count][4];
    int[] used = new int[blocks.count];
    for (BlockTable.Selection candidate : candidates) {
      if (candidate.blocks().length < 2 || isCovered(candidate, kept, used)) {
        continue;
      }
      for (int i = 0; i < candidate.blocks().length; i++) {
        int block = candidate.blocks()[i];
        if (used[block] == of[block].length) {
          of[block] = Arrays.copyOf(of[block], 2 * used[block]);
        }
        of[block][used[block]++] = kept.size();
        of[block][used[block]++] = candidate.lengths()[i];
      }
      kept.add(candidate);
    }
    for (int block = 0; block < blocks.count; block++) {
      of[block] = Arrays.copyOf(of[block], used[block]);
      for (int i = 0; i < used[block]; i += 2) {
        of[block][i] = Math.multiplyExact(of[block][i], blocks.periods);
      }
    }
    count = kept.size();
  }

  /** Whether two blocks at these starts overlap in a clique. */
  public boolean clash(int one, int start, int other, int otherStart) {
    for (int i = 0; i < of[one].length; i += 2) {
      for (int j = 0; j < of[other].length; j += 2) {
        if (of[one][i] == of[other][j]
            && start < otherStart + of[other][j + 1]
            && otherStart < start + of[one][i + 1]) {
          return true;
        }
      }
    }
    return false;
  }

  private static Set<List<Integer>> exclusiveSets(School school) {
    Set<List<Integer>> sets = new LinkedHashSet<>();
    for (int resource = 0; resource < school.resources().size(); resource++) {
      sets.add(school.lessonsOf(resource));
    }
    for (Term.Apart apart : Shape.hardTerms(school, Term.Apart.class)) {
      sets.add(apart.lessons());
    }
    return sets;
  }

  private boolean isCovered(
      BlockTable.Selection candidate, List<BlockTable.Selection> kept, int[] used) {
    int rarest = candidate.blocks()[0];
    for (int block : candidate.blocks()) {
      rarest = used[block] < used[rarest] ? block : rarest;
    }
    for (int i = 0; i < used[rarest]; i += 2) {
      if (contains(kept.get(of[rarest][i]), candidate)) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(BlockTable.Selection outer, BlockTable.Selection inner) {
    for (int i = 0; i < inner.blocks().length; i++) {
      int at = Arrays.binarySearch(outer.blocks(), inner.blocks()[i]);
      if (at < 0 || outer.lengths()[at] < inner.lengths()[i]) {
        return false;
      }
    }
    return true;
  }
}
