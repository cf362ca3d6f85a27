include "fzn_table_int.mzn";

% A table for each step ties its cost to its transition.
predicate fzn_cost_regular(array[int] of var int: x, int: states, int: values,
                           array[int, int] of int: next, int: initial, set of int: accepting,
                           array[int, int] of int: cost, var int: total) =
  let {
    array[int] of var int: word = array1d(x);
    array[0..length(x)] of var 1..states: state;
    array[1..length(x)] of var min(cost)..max(cost): paid;
    array[int] of int: rows =
      [[q, v, next[q, v], cost[q, v]][part]
       | q in 1..states, v in 1..values where next[q, v] > 0, part in 1..4];
  } in
  state[0] = initial /\ state[length(x)] in accepting /\ total = sum(paid) /\
  forall(i in index_set(word))(gleis_table([state[i - 1], word[i], state[i], paid[i]], rows));
