include "fzn_disjunctive_opt.mzn";

% A present task of length 0 would pass for an absent one, so it is also kept apart pair by pair.
predicate fzn_disjunctive_strict_opt(array[int] of var opt int: start,
                                     array[int] of var int: duration) =
  let {
    array[int] of bool: lasts =
      array1d(index_set(start), [if has_bounds(d) then lb(d) > 0 else false endif | d in duration]);
  } in
  forall(d in duration)(d >= 0) /\ fzn_disjunctive_opt(start, duration) /\
  forall(a, b in index_set(start) where a < b /\ not (lasts[a] /\ lasts[b]))(
    absent(start[a]) \/ absent(start[b]) \/
    deopt(start[a]) + duration[a] <= deopt(start[b]) \/
    deopt(start[b]) + duration[b] <= deopt(start[a]));
