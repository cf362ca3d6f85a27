include "fzn_cumulative.mzn";
include "gleis_optional.mzn";

predicate fzn_cumulative_opt(array[int] of var opt int: start, array[int] of var int: duration,
                             array[int] of var int: demand, var int: capacity) =
  fzn_cumulative([deopt(s) | s in start], gleis_lengths(start, duration), demand, capacity);
