include "gleis_value_precede.mzn";

predicate fzn_value_precede_int(int: first, int: second, array[int] of var int: x) =
  gleis_value_chain(x, [first, second]);
