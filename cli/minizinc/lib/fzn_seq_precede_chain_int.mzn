include "gleis_value_precede.mzn";

predicate fzn_seq_precede_chain_int(array[int] of var int: x) =
  let {
    int: n = length(x);
    int: last = max([0] ++ [if has_bounds(v) then min(n, ub(v)) else n endif | v in x]);
  } in
  forall(v in x)(v <= n) /\ gleis_value_precede(x, [v | v in 1..last]);
