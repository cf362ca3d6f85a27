include "gleis_regular.mzn";

predicate fzn_regular(array[int] of var int: x, int: states, int: values,
                      array[int, int] of int: next, int: initial, set of int: accepting) =
  gleis_automaton(x, next, initial, accepting);
