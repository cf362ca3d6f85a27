include "gleis_regular.mzn";

predicate fzn_regular_nfa(array[int] of var int: x, int: states, int: values,
                          array[int, int] of set of int: next, int: initial,
                          set of int: accepting) =
  gleis_within(x, 1..values) /\
  gleis_regular(x, [[q, v, r][part] | q in 1..states, v in 1..values, r in next[q, v], part in 1..3],
                initial, accepting);
