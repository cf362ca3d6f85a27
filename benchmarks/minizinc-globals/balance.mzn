include "globals.mzn";
include "random.mzn";

% Each job has three workers to choose from, and the workers' shares are to be even.
int: jobs = 70;
int: workers = 14;
array[1..jobs] of var 1..workers: worker;
array[1..workers] of var 0..jobs: share;
constraint forall(j in 1..jobs)(worker[j] in {draw(j, c, 1, 5 + j mod 10) | c in 1..3});
constraint global_cardinality(worker, [w | w in 1..workers], share);
solve minimize max(share) - min(share);
