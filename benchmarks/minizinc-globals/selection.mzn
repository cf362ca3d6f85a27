include "globals.mzn";
include "random.mzn";

% The most valuable orders that two resources can take on.
int: n = 24;
array[1..n] of var opt 0..100: start;
constraint forall(i in 1..n)(start[i] >= draw(i, 1, 0, 40) /\ start[i] <= draw(i, 1, 0, 40) + 25);
constraint forall(r in 3..4)(
  cumulative(start, [draw(i, 2, 8, 25) | i in 1..n], [draw(i, r, 1, 5) | i in 1..n], 8));
solve maximize sum(i in 1..n)(draw(i, 5, 1, 20) * occurs(start[i]));
