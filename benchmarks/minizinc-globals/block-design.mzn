include "globals.mzn";

int: v = 16;
int: b = 24;
array[1..v, 1..b] of var 0..1: m;
constraint forall(i in 1..v)(sum(m[i, ..]) = 9) /\ forall(j in 1..b)(sum(m[.., j]) = 6);
constraint forall(i, k in 1..v where i < k)(sum(j in 1..b)(m[i, j] = 1 /\ m[k, j] = 1) = 3);
constraint forall(i in 2..v)(lex_less(m[i, ..], m[i - 1, ..]));
constraint forall(j in 2..b)(lex_lesseq(m[.., j], m[.., j - 1]));
