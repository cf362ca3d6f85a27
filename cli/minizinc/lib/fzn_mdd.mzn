include "gleis_regular.mzn";

% The nodes are the states of an automaton.
function array[int] of int: gleis_edges(array[int] of int: from, array[int] of set of int: label,
                                        array[int] of int: to) =
  [[from[e], v, to[e]][part] | e in index_set(from), v in label[e], part in 1..3];

predicate fzn_mdd(array[int] of var int: x, int: nodes, array[int] of int: level, int: edges,
                  array[int] of int: from, array[int] of set of int: label, array[int] of int: to) =
  gleis_within(x, array_union(label)) /\ gleis_regular(x, gleis_edges(from, label, to), 1, {0});

predicate fzn_mdd_imp(array[int] of var int: x, int: nodes, array[int] of int: level, int: edges,
                      array[int] of int: from, array[int] of set of int: label,
                      array[int] of int: to, var bool: b) =
  gleis_regular_imp(x, gleis_edges(from, label, to), 1, {0}, b);
