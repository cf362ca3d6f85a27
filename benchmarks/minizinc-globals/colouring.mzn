include "globals.mzn";
include "random.mzn";

int: n = 42;
array[1..n] of var 1..16: colour;
constraint forall(a, b in 1..n where a < b /\ draw(a, b, 0, 1) = 1)(colour[a] != colour[b]);
constraint seq_precede_chain(colour);
solve minimize max(colour);
