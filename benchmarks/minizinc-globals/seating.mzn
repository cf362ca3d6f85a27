include "globals.mzn";
include "random.mzn";

% Each guest likes four seats, and may go without one.
int: guests = 18;
array[1..guests] of var 0..11: seat;
constraint forall(g in 1..guests)(seat[g] in {0} union {draw(g, c, 1, 11) | c in 1..4});
constraint alldifferent_except_0(seat);
solve maximize sum(g in 1..guests)([draw(g, 9 + s, 1, 99) * (s > 0) | s in 0..11][seat[g] + 1]);
