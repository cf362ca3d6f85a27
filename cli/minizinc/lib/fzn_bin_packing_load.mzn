include "gleis_bin_packing.mzn";

predicate fzn_bin_packing_load(array[int] of var int: load, array[int] of var int: bin,
                               array[int] of int: weight) =
  gleis_packed(bin, weight, load);

predicate fzn_bin_packing_load_imp(array[int] of var int: load, array[int] of var int: bin,
                                   array[int] of int: weight, var bool: b) =
  b -> gleis_packed(bin, weight, load);
