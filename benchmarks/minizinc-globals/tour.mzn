include "globals.mzn";
include "random.mzn";

int: n = 30;
array[1..n, 1..n] of int: distance = array2d(1..n, 1..n, [draw(a, b, 1, 99) | a, b in 1..n]);
array[1..n] of var 1..n: next;
constraint circuit(next);
solve minimize sum(a in 1..n)(distance[a, next[a]]);
