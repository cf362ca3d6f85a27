include "globals.mzn";
include "random.mzn";

% Cars of twelve kinds; the station of option o takes 1 + o div 3 of any o + 1 cars.
int: cars = 24;
array[1..cars] of var 1..12: kind;
constraint global_cardinality(kind, [k | k in 1..12], [2 | k in 1..12]);
constraint forall(o in 1..5)(
  let { set of int: fitted = {(o * 5 + j * [1, 5, 7, 11, 5][o]) mod 12 + 1 | j in 1..12 * (1 + o div 3) div (o + 1)} } in
  sliding_sum(0, 1 + o div 3, o + 1, [bool2int(k in fitted) | k in kind]));
