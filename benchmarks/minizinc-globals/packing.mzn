include "globals.mzn";
include "random.mzn";

int: items = 25;
array[1..items] of var 1..7: bin;
array[1..7] of var 0..600: load;
constraint bin_packing_load(load, bin, reverse(sort([draw(i, 0, 40, 160) | i in 1..items])));
constraint seq_precede_chain(bin);
solve minimize max(load);
