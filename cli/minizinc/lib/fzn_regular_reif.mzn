include "gleis_regular.mzn";

predicate fzn_regular_reif(array[int] of var int: x, int: states, int: values,
                           array[int, int] of int: next, int: initial, set of int: accepting,
                           var bool: b) =
  gleis_automaton_decides(x, next, initial, accepting, b);
