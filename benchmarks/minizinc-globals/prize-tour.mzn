include "globals.mzn";
include "random.mzn";

% A town that is left out costs its prize.
int: n = 30;
array[1..n, 1..n] of int: cost =
  array2d(1..n, 1..n, [if a = b then draw(a, 0, 5, 40) else draw(a, b, 1, 99) endif | a, b in 1..n]);
array[1..n] of var 1..n: next;
constraint subcircuit(next);
solve minimize sum(a in 1..n)(cost[a, next[a]]);
