include "gleis_bin_packing.mzn";

predicate fzn_bin_packing_capa(array[int] of int: capacity, array[int] of var int: bin,
                               array[int] of int: weight) =
  gleis_packed_within(bin, weight, capacity);

predicate fzn_bin_packing_capa_imp(array[int] of int: capacity, array[int] of var int: bin,
                                   array[int] of int: weight, var bool: b) =
  b -> gleis_packed_within(bin, weight, capacity);
