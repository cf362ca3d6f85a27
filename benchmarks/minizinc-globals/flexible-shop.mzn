include "globals.mzn";
include "random.mzn";

% Each step of a job runs on one of two machines.
int: jobs = 11;
int: steps = 5;
int: machines = 6;
set of int: Step = 1..jobs * steps;
function int: machine(int: s, int: c) = (draw(s, 0, 0, 99) + c * draw(s, 3, 1, machines - 1)) mod machines;
function int: time(int: s, int: c) = draw(s, c, 5, 40);
array[Step] of var 0..600: start;
array[Step] of var 1..2: choice;
array[Step] of var int: end = [start[s] + [time(s, 1), time(s, 2)][choice[s]] | s in Step];
constraint forall(s in Step where s mod steps != 0)(end[s] <= start[s + 1]);
constraint forall(m in 0..machines - 1)(
  disjunctive([if choice[s] = c then start[s] else <> endif | s in Step, c in 1..2 where machine(s, c) = m],
              [time(s, c) | s in Step, c in 1..2 where machine(s, c) = m]));
solve minimize max(end);
