include "gleis_amounts.mzn";

predicate gleis_disjunctive_strict(array[int] of var int: start, array[int] of var int: duration);

predicate fzn_disjunctive_strict(array[int] of var int: start, array[int] of var int: duration) =
  gleis_disjunctive_strict(start, [gleis_non_negative(d) | d in duration]);
