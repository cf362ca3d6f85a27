include "globals.mzn";
include "random.mzn";

% Day, night or off: two to four shifts in a row, no day after a night, and two days off.
int: nurses = 6;
int: days = 12;
array[1..nurses, 1..days] of var 1..3: shift;
constraint forall(p in 1..nurses)(
  regular(shift[p, ..], 10, 3,
          [| 2, 6, 1 | 3, 7, 0 | 4, 8, 10 | 5, 9, 10 | 0, 0, 10
           | 0, 7, 0 | 0, 8, 10 | 0, 9, 10 | 0, 0, 10 | 0, 0, 1 |], 1, 1..10));
constraint forall(d in 1..days)(global_cardinality(shift[.., d], [1, 2], [2, 1], [3, 1]));
solve minimize sum(p in 1..nurses, d in 1..days)(shift[p, d] = draw(p, d, 1, 3));
