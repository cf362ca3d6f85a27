include "gleis_amounts.mzn";

predicate gleis_disjunctive_imp(array[int] of var int: start, array[int] of var int: duration,
                                var bool: b);

predicate fzn_disjunctive_imp(array[int] of var int: start, array[int] of var int: duration,
                              var bool: b) =
  forall(d in duration)(b -> d >= 0) /\
  gleis_disjunctive_imp(start, [gleis_clipped(d) | d in duration], b);

predicate fzn_disjunctive_reif(array[int] of var int: start, array[int] of var int: duration,
                               var bool: b) =
  fzn_disjunctive_imp(start, duration, b) /\
  (b \/ exists(d in duration)(d < 0) \/
   exists(i, j in index_set(start) where i < j)(
     duration[i] > 0 /\ duration[j] > 0 /\
     start[i] + duration[i] > start[j] /\ start[j] + duration[j] > start[i]));
