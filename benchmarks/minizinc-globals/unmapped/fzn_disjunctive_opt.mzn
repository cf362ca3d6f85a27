include "fzn_disjunctive.mzn";
include "gleis_optional.mzn";

predicate fzn_disjunctive_opt(array[int] of var opt int: start, array[int] of var int: duration) =
  fzn_disjunctive([deopt(s) | s in start], gleis_lengths(start, duration));
