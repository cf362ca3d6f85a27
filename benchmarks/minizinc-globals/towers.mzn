include "globals.mzn";
include "random.mzn";

% Levels for eight towers, so that each phone's strongest signal comes from the tower it prefers.
int: towers = 8;
int: phones = 80;
array[1..towers] of var 0..15: level;
solve maximize sum(p in 1..phones)(
  arg_max([level[t] + draw(p, t, 0, 20) | t in 1..towers]) = draw(p, 0, 1, towers));
