include "globals.mzn";
include "random.mzn";

% An order of jobs, with a cost for each change.
int: n = 10;
array[1..n, 1..n] of int: change = array2d(1..n, 1..n, [draw(a, b, 1, 99) | a, b in 1..n]);
array[1..n] of var 1..n: job;
constraint all_different(job);
solve minimize sum(i in 2..n)(change[job[i - 1], job[i]]);
