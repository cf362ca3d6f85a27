include "globals.mzn";
include "random.mzn";

% The rules of roster.mzn, with a price for each step of each nurse.
int: nurses = 5;
int: days = 8;
array[1..nurses, 1..days] of var 1..3: shift;
array[1..nurses] of var 0..9 * days: price;
constraint forall(p in 1..nurses)(
  cost_regular(shift[p, ..], 10, 3,
               [| 2, 6, 1 | 3, 7, 0 | 4, 8, 10 | 5, 9, 10 | 0, 0, 10
                | 0, 7, 0 | 0, 8, 10 | 0, 9, 10 | 0, 0, 10 | 0, 0, 1 |], 1, 1..10,
               array2d(1..10, 1..3, [draw(p, i, 0, 9) | i in 1..30]), price[p]));
constraint forall(d in 1..days)(global_cardinality(shift[.., d], [1, 2], [1, 1], [2, 1]));
solve minimize sum(price);
