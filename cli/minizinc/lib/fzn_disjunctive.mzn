include "gleis_amounts.mzn";

predicate gleis_disjunctive(array[int] of var int: start, array[int] of var int: duration);

predicate fzn_disjunctive(array[int] of var int: start, array[int] of var int: duration) =
  gleis_disjunctive(start, [gleis_non_negative(d) | d in duration]);
