include "gleis_amounts.mzn";

predicate gleis_cumulative_imp(array[int] of var int: start, array[int] of var int: duration,
                               array[int] of var int: demand, var int: capacity, var bool: b);

predicate fzn_cumulative_imp(array[int] of var int: start, array[int] of var int: duration,
                             array[int] of var int: demand, var int: capacity, var bool: b) =
  (b -> capacity >= 0) /\ gleis_cumulative_imp(start, duration, demand, gleis_clipped(capacity), b);

predicate fzn_cumulative_reif(array[int] of var int: start, array[int] of var int: duration,
                              array[int] of var int: demand, var int: capacity, var bool: b) =
  fzn_cumulative_imp(start, duration, demand, capacity, b) /\
  (b \/ capacity < 0 \/
   exists(t in start)(
     sum(i in index_set(start))((start[i] <= t /\ t < start[i] + duration[i]) * demand[i]) >
     capacity));
