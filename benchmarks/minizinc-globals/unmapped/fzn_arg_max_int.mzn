include "gleis_first.mzn";

predicate fzn_maximum_arg_int(array[int] of var int: x, var int: index) =
  let { var int: best = max(x) } in
  gleis_first(array1d(index_set(x), [v >= best | v in x]), index) /\ x[index] = best;
