include "globals.mzn";
include "random.mzn";

int: n = 32;
array[1..n, 1..n] of var 1..2: cell;

% State q has read the first q - 1 cells of the line with each gap cut to one cell.
predicate like(array[int] of var int: x, array[int] of int: line) =
  let {
    array[int] of int: padded = line ++ [1];
    array[int] of int: short =
      [padded[i] | i in 1..n + 1 where padded[i] = 2 \/ (i > 1 /\ padded[max(1, i - 1)] = 2)];
    int: states = length(short) + 1;
  } in
  regular(x, states, 2,
          array2d(1..states, 1..2,
                  [if (short ++ [0])[q] = v then q + 1 elseif v = ([1] ++ short)[q] /\ v = 1 then q else 0 endif
                   | q in 1..states, v in 1..2]),
          1, {states - 1, states});

constraint forall(a in 1..n)(like(cell[a, ..], [draw(a, b, 1, 2) | b in 1..n]) /\
                             like(cell[.., a], [draw(b, a, 1, 2) | b in 1..n]));
