include "gleis_amounts.mzn";

predicate gleis_cumulative(array[int] of var int: start, array[int] of var int: duration,
                           array[int] of var int: demand, var int: capacity);

predicate fzn_cumulative(array[int] of var int: start, array[int] of var int: duration,
                         array[int] of var int: demand, var int: capacity) =
  gleis_cumulative(start, duration, demand, gleis_non_negative(capacity));
