include "gleis_within.mzn";

% Each three numbers of transitions are a state, the value that is read, and the next state.
predicate gleis_regular(array[int] of var int: x, array[int] of int: transitions, int: initial,
                        set of int: accepting);
predicate gleis_regular_imp(array[int] of var int: x, array[int] of int: transitions, int: initial,
                            set of int: accepting, var bool: b);
predicate gleis_regular_reif(array[int] of var int: x, array[int] of int: transitions, int: initial,
                             set of int: accepting, var bool: b);

% In the table next, the state 0 rejects.
predicate gleis_automaton(array[int] of var int: x, array[int, int] of int: next, int: initial,
                          set of int: accepting) =
  gleis_within(x, index_set_2of2(next)) /\
  gleis_regular(x,
                [if part = 1 then q elseif part = 2 then v else next[q, v] endif
                 | q in index_set_1of2(next), v in index_set_2of2(next) where next[q, v] > 0,
                   part in 1..3],
                initial, accepting);

% b is read as a first letter, which chooses between the automaton and a copy that accepts all other
% words. The copy's states follow the automaton's, and the first of them is the one that rejects.
predicate gleis_automaton_decides(array[int] of var int: x, array[int, int] of int: next,
                                  int: initial, set of int: accepting, var bool: b) =
  let {
    int: copy = max(index_set_1of2(next)) + 1;
    set of int: known = index_set_2of2(next);
    int: other = max(known) + 1;
    array[int] of var int: word =
      [if has_bounds(v) /\ dom(v) subset known then v elseif v in known then v else other endif | v in x];
  } in
  gleis_regular(
    [bool2int(b)] ++ word,
    [-1, 1, initial, -1, 0, copy + initial] ++
    [[shift + q, v, shift + if q > 0 /\ v in known then next[q, v] else 0 endif][part]
     | shift in [0, copy], q in 0..copy - 1, v in known union {other}, part in 1..3],
    -1, accepting union {copy + q | q in 0..copy - 1 where not (q in accepting)});
