include "gleis_amounts.mzn";

predicate gleis_disjunctive_strict_imp(array[int] of var int: start,
                                       array[int] of var int: duration, var bool: b);

predicate fzn_disjunctive_strict_imp(array[int] of var int: start, array[int] of var int: duration,
                                     var bool: b) =
  forall(d in duration)(b -> d >= 0) /\
  gleis_disjunctive_strict_imp(start, [gleis_clipped(d) | d in duration], b);

predicate fzn_disjunctive_strict_reif(array[int] of var int: start, array[int] of var int: duration,
                                      var bool: b) =
  fzn_disjunctive_strict_imp(start, duration, b) /\
  (b \/ exists(d in duration)(d < 0) \/
   exists(i, j in index_set(start) where i < j)(
     start[i] + duration[i] > start[j] /\ start[j] + duration[j] > start[i]));
